package dev.inlay.tests.property.check;

import static dev.inlay.tests.property.check.Reflection.call;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.tests.property.model.Matcher;
import dev.inlay.tests.property.model.Pattern;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.model.Variant;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A matcher takes the arm that trying them in turn would, with the same bindings. */
final class Matching {
    private Matching() {}

    static void match(Subject subject, Value value) {
        matcherOf(subject).ifPresent(matcher -> {
            check(subject, matcher, rowWith(subject, matcher, value));
            if (!matcher.witnesses().isEmpty()) {
                check(subject, matcher, subject.dice().pick(matcher.witnesses()));
            }
        });
    }

    static Optional<Matcher> matcherOf(Subject subject) {
        return subject.world().matchers().stream()
                .filter(matcher -> matcher.layout().equals(subject.layout()))
                .findFirst();
    }

    /** Scrutinees, of which the first is given. */
    static Value.Node rowWith(Subject subject, Matcher matcher, Value first) {
        List<Value> parts = new ArrayList<>(List.of(first));
        for (Variant.Component component :
                matcher.scrutinees().components().stream().skip(1).toList()) {
            Value drawn = subject.draw(component.type());
            parts.add(drawn instanceof Value.Node && !subject.holds(drawn) ? first : drawn);
        }
        return new Value.Node(matcher.scrutinees(), parts);
    }

    private static void check(Subject subject, Matcher matcher, Value.Node row) {
        if (!subject.partsStand(row)) {
            return;
        }
        assertEquals(
                matcher.run(row.withOneNaN()),
                run(subject, matcher, row, subject.given(row.parts().getFirst())),
                () -> "the match of " + row);
    }

    /** Calls the generated matcher, with {@code first} as the first of a row. */
    static Object run(Subject subject, Matcher matcher, Value.Node row, Object first) {
        List<Object> arguments = new ArrayList<>(List.of(first));
        for (int i = 1; i < row.parts().size(); i++) {
            Value part = row.parts().get(i);
            arguments.add(
                    part instanceof Value.Node
                            ? subject.given(part)
                            : subject.mirror().plain(row.variant().typeOf(i), part));
        }
        Class<?> arms = subject.mirror().load(matcher.name());
        arguments.add(Proxy.newProxyInstance(
                arms.getClassLoader(), new Class<?>[] {arms}, (_, method, given) -> answer(matcher, method, given)));
        return call(subject.mirror().load(matcher.name() + "Matcher"), "match", arguments.toArray());
    }

    private static Object answer(Matcher matcher, Method method, Object[] arguments) {
        int arm = Integer.parseInt(method.getName().replaceAll("\\D", ""));
        List<Pattern.Bind> variables =
                matcher.arms().get(arm).pattern().variables().toList();
        Matcher.Outcome outcome = new Matcher.Outcome(
                arm,
                IntStream.range(0, variables.size())
                        .mapToObj(i -> Mirror.read(variables.get(i).type(), arguments[i])
                                .withOneNaN())
                        .toList());
        return method.getName().startsWith("guard") ? Matcher.guardAgrees(outcome) : outcome;
    }
}
