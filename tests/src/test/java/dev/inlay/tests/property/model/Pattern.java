package dev.inlay.tests.property.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pattern language, and its naive interpreter. */
public sealed interface Pattern {
    /** {@code _} */
    record Any(Type type) implements Pattern {}

    /** {@code name @ inner} */
    record Bind(String name, Type type, Pattern inner) implements Pattern {}

    /** {@code Variant(parts...)} */
    record Constructor(Variant variant, List<Pattern> parts) implements Pattern {
        public Constructor with(int component, Pattern part) {
            List<Pattern> changed = new ArrayList<>(parts);
            changed.set(component, part);
            return new Constructor(variant, changed);
        }
    }

    /** A number, a string or an enum's constant. */
    record Literal(Value value) implements Pattern {}

    /** {@code low..high} */
    record Range(Value.Scalar low, Value.Scalar high) implements Pattern {}

    /** {@code left | right} */
    record Or(Pattern left, Pattern right) implements Pattern {}

    static Bind variable(String name, Type type) {
        return new Bind(name, type, new Any(type));
    }

    /** A variant with a variable for each component, which has the component's name after a prefix. */
    static Constructor whole(Variant variant, String prefix) {
        return new Constructor(
                variant,
                variant.components().stream()
                        .<Pattern>map(component -> variable(prefix + component.name(), component.type()))
                        .toList());
    }

    default boolean matches(Value value) {
        return matches(value, new HashMap<>());
    }

    /** Whether a value matches. Only if it does are all the variables bound. */
    default boolean matches(Value value, Map<String, Value> bindings) {
        return switch (this) {
            case Any _ -> true;
            case Bind(var name, var _, var inner) -> {
                bindings.put(name, value);
                yield inner.matches(value, bindings);
            }
            case Constructor(var variant, var parts) ->
                value instanceof Value.Node node
                        && node.variant().equals(variant)
                        && IntStream.range(0, parts.size())
                                .allMatch(i -> parts.get(i).matches(node.parts().get(i), bindings));
            case Literal(var literal) -> literal.withOneNaN().equals(value.withOneNaN());
            case Range(var low, var high) ->
                value instanceof Value.Scalar scalar && low.isAtMost(scalar) && scalar.isAtMost(high);
            case Or(var left, var right) -> left.matches(value, bindings) || right.matches(value, bindings);
        };
    }

    /** Its variables, from left to right. */
    default Stream<Bind> variables() {
        return switch (this) {
            case Bind bind -> Stream.concat(Stream.of(bind), bind.inner().variables());
            case Constructor constructor -> constructor.parts().stream().flatMap(Pattern::variables);
            case Or or -> or.left().variables();
            case Any _, Literal _, Range _ -> Stream.empty();
        };
    }
}
