package dev.inlay.tests.property.model;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A value. It prints as Java's own would, and is equal to another only if every bit of each NaN is. */
public sealed interface Value {
    /** The same with every NaN made the canonical one, which is how records compare. */
    default Value withOneNaN() {
        return switch (this) {
            case Scalar scalar
            when scalar.isNaN() ->
                new Scalar(
                        scalar.kind(),
                        scalar.kind().unbox(scalar.kind() == Kind.FLOAT ? (Object) Float.NaN : (Object) Double.NaN));
            case Items(var items) ->
                new Items(items.stream().map(Value::withOneNaN).toList());
            case Node(var variant, var parts) ->
                new Node(variant, parts.stream().map(Value::withOneNaN).toList());
            case Scalar _, Constant _, Text _ -> this;
        };
    }

    /** A primitive or a {@code BigInteger}. */
    record Scalar(Kind kind, BigInteger number) implements Value {
        public boolean isNaN() {
            return kind.isFloating() && Double.isNaN(asDouble());
        }

        /** Whether it is not above another, in the order of {@link Double#compare}. */
        public boolean isAtMost(Scalar other) {
            return (kind.isFloating() ? Double.compare(asDouble(), other.asDouble()) : number.compareTo(other.number))
                    <= 0;
        }

        private double asDouble() {
            return ((Number) kind.box(number)).doubleValue();
        }

        @Override
        public String toString() {
            return kind.box(number).toString();
        }
    }

    /** An enum's constant. */
    record Constant(int ordinal) implements Value {
        @Override
        public String toString() {
            return "K" + ordinal;
        }
    }

    /** A string. */
    record Text(String text) implements Value {
        @Override
        public String toString() {
            return text;
        }
    }

    /** An array or a list. */
    record Items(List<Value> items) implements Value {
        @Override
        public String toString() {
            return items.toString();
        }
    }

    /** A record. */
    record Node(Variant variant, List<Value> parts) implements Value {
        public Node with(int component, Value part) {
            List<Value> changed = new ArrayList<>(parts);
            changed.set(component, part);
            return new Node(variant, changed);
        }

        @Override
        public String toString() {
            if (variant.owner().isOptional()) {
                return parts.isEmpty() ? "Optional.empty" : "Optional" + parts;
            }
            return IntStream.range(0, parts.size())
                    .mapToObj(i -> variant.components().get(i).name() + "=" + parts.get(i))
                    .collect(joining(", ", variant.name() + "[", "]"));
        }
    }
}
