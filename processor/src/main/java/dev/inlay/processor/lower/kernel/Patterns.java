package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.kernel.Test;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Turns the tests of one match into patterns of the model, and the names that those bind back into variables. */
final class Patterns {
    private static final Pattern NONE = new Pattern.Or(List.of());

    private final List<Variable> variables = new ArrayList<>();

    /** The pattern for the values of {@code type} that pass a test. */
    Pattern of(Test test, Type type) {
        return switch (test) {
            case Test.Constant(var pattern) -> pattern;
            case Test.Is(var other) -> Casts.within((DataType) type, other);
            case Test.Components(var variant, var tests) ->
                Casts.counterpart(variant, (DataType) type)
                        .map(own -> components(own, tests))
                        .orElse(NONE);
            case Test.Bind(var variable, var inner) -> {
                variables.add(variable);
                yield new Pattern.Bind(Integer.toString(variables.size() - 1), of(inner, type));
            }
        };
    }

    private Pattern components(Variant variant, List<Test> tests) {
        List<Pattern> patterns = new ArrayList<>();
        for (Test test : tests) {
            patterns.add(of(test, variant.components().get(patterns.size()).type()));
        }
        return new Pattern.Constructor(variant, patterns);
    }

    void bind(Map<String, Value> bindings, BiConsumer<Variable, Value> action) {
        bindings.forEach((name, value) -> action.accept(variables.get(Integer.parseInt(name)), value));
    }

    static Stream<Variable> boundBy(Test test) {
        return switch (test) {
            case Test.Constant _, Test.Is _ -> Stream.empty();
            case Test.Components(var _, var tests) -> tests.stream().flatMap(Patterns::boundBy);
            case Test.Bind(var variable, var inner) -> Stream.concat(Stream.of(variable), boundBy(inner));
        };
    }
}
