package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Encoder;
import dev.inlay.tests.property.model.Kind;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Matcher;
import dev.inlay.tests.property.model.Pattern;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a matcher with no gap and nothing dead. An arm is kept only if each way through its alternatives has a
 * <b>witness</b>, a value that nothing earlier takes, and if it leaves one value for the last arm, which takes all.
 */
final class MatcherDraw {
    private static final int ATTEMPTS = 12;

    private final Dice dice;
    private final Layout layout;
    private final ValueDraw values;
    private final Encoder encoder = new Encoder();
    private final Variant scrutinees;
    private final List<Pattern> covered = new ArrayList<>();
    private final List<Value.Node> witnesses = new ArrayList<>();

    MatcherDraw(Dice dice, Layout layout, List<Type.Enumerated> enums) {
        this.dice = dice;
        this.layout = layout;
        this.values = new ValueDraw(dice, 0);
        List<Type> others = List.of(
                layout.type(),
                layout.type(),
                Type.Numeric.natural(Kind.INT),
                Type.Numeric.natural(Kind.BOOLEAN),
                enums.getFirst());
        Data row = new Data("Row", true, List.of());
        row.add(
                "Row",
                dice.some(1, 2, i -> new Variant.Component("s" + i, i == 0 ? layout.type() : dice.pick(others))));
        this.scrutinees = row.variants().getFirst();
    }

    Matcher draw() {
        Pattern all = constructor(scrutinees, 0);
        Optional<Value.Node> last = witness(all, List.of());
        last.ifPresent(witnesses::add);
        List<Matcher.Arm> arms = new ArrayList<>();
        for (int attempt = 0; attempt < ATTEMPTS && last.isPresent(); attempt++) {
            Pattern pattern = constructor(scrutinees, 4);
            pattern = dice.percent(25) ? new Pattern.Or(pattern, constructor(scrutinees, 4)) : pattern;
            boolean isGuarded = dice.percent(20);
            if ((isGuarded || !pattern.matches(last.get())) && findWitnesses(pattern)) {
                arms.add(new Matcher.Arm(withVariables(pattern), isGuarded));
                covered.addAll(isGuarded ? List.of() : List.of(pattern));
            }
        }
        arms.add(new Matcher.Arm(withVariables(all), false));
        return new Matcher("Match" + layout.name(), layout, scrutinees, arms, witnesses);
    }

    /** The range between two numbers, if they are of a type that has ranges. */
    static Optional<Pattern> range(Value one, Value other) {
        return one instanceof Value.Scalar a
                        && other instanceof Value.Scalar b
                        && a.kind() != Kind.BOOLEAN
                        && a.kind() != Kind.BIG_INTEGER
                        && !a.isNaN()
                        && !b.isNaN()
                ? Optional.of(a.isAtMost(b) ? new Pattern.Range(a, b) : new Pattern.Range(b, a))
                : Optional.empty();
    }

    private Pattern pattern(Type type, int depth) {
        if (depth == 0 || type instanceof Type.Sequence || dice.percent(depth == 3 ? 15 : 50)) {
            return new Pattern.Any(type);
        }
        Pattern pattern = test(type, depth);
        return dice.percent(15) ? new Pattern.Or(pattern, test(type, depth)) : pattern;
    }

    private Pattern test(Type type, int depth) {
        if (type instanceof Data data) {
            return constructor(dice.pick(data.variants()), depth);
        }
        Value value = values.of(type);
        return range(value, values.of(type)).filter(_ -> dice.percent(50)).orElse(new Pattern.Literal(value));
    }

    private Pattern constructor(Variant variant, int depth) {
        return new Pattern.Constructor(
                variant,
                variant.components().stream()
                        .map(component -> pattern(component.type(), Math.max(0, depth - 1)))
                        .toList());
    }

    private boolean findWitnesses(Pattern pattern) {
        List<Pattern> earlier = new ArrayList<>(covered);
        List<Value.Node> found = new ArrayList<>();
        List<Pattern> ways = ways(pattern);
        for (Pattern way : ways) {
            witness(way, earlier).ifPresent(found::add);
            earlier.add(way);
        }
        return found.size() == ways.size() && witnesses.addAll(found);
    }

    private Optional<Value.Node> witness(Pattern way, List<Pattern> earlier) {
        return Stream.generate(() -> (Value.Node) values.matching(way))
                .limit(ATTEMPTS)
                .filter(row -> earlier.stream().noneMatch(pattern -> pattern.matches(row)))
                .filter(row -> row.parts().stream()
                        .allMatch(part -> !(part instanceof Value.Node)
                                || encoder.encode(layout, part).isPresent()))
                .findFirst();
    }

    /** The patterns with no alternatives that a pattern stands for, leftmost first. */
    private static List<Pattern> ways(Pattern pattern) {
        if (pattern instanceof Pattern.Or(var left, var right)) {
            return Stream.concat(ways(left).stream(), ways(right).stream()).toList();
        }
        if (!(pattern instanceof Pattern.Constructor constructor)) {
            return List.of(pattern);
        }
        List<Pattern.Constructor> ways = List.of(constructor);
        for (int i = 0; i < constructor.parts().size(); i++) {
            int component = i;
            ways = ways.stream()
                    .flatMap(way -> ways(way.parts().get(component)).stream().map(part -> way.with(component, part)))
                    .toList();
        }
        return List.copyOf(ways);
    }

    private Pattern withVariables(Pattern pattern) {
        Pattern bound = pattern;
        List<Type> types = typesIn(pattern).distinct().toList();
        for (int i = 0; i < Math.min(3, types.size() + 1); i++) {
            bound = bind(bound, "x" + i, dice.pick(types)).orElse(bound);
        }
        return bound;
    }

    private static Stream<Type> typesIn(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Or or -> typesIn(or.left());
            case Pattern.Constructor(var variant, var parts) ->
                Stream.concat(
                        variant.components().stream().map(Variant.Component::type),
                        parts.stream().flatMap(MatcherDraw::typesIn));
            default -> Stream.empty();
        };
    }

    /** Binds a name to some part of a type, in each alternative to a part of its own. */
    private Optional<Pattern> bind(Pattern pattern, String name, Type type) {
        return switch (pattern) {
            case Pattern.Bind outer ->
                bind(outer.inner(), name, type).map(inner -> new Pattern.Bind(outer.name(), outer.type(), inner));
            case Pattern.Or(var left, var right) ->
                bind(left, name, type).flatMap(one -> bind(right, name, type).map(other -> new Pattern.Or(one, other)));
            case Pattern.Constructor constructor -> {
                List<Pattern> choices = new ArrayList<>();
                IntStream.range(0, constructor.parts().size()).forEach(i -> {
                    Pattern part = constructor.parts().get(i);
                    if (constructor.variant().typeOf(i).equals(type)) {
                        choices.add(constructor.with(i, new Pattern.Bind(name, type, part)));
                    }
                    bind(part, name, type).ifPresent(inner -> choices.add(constructor.with(i, inner)));
                });
                yield choices.isEmpty() ? Optional.empty() : Optional.of(dice.pick(choices));
            }
            case Pattern.Any _, Pattern.Literal _, Pattern.Range _ -> Optional.empty();
        };
    }
}
