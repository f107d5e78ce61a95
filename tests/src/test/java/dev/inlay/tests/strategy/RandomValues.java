package dev.inlay.tests.strategy;

import dev.inlay.tests.strategy.Shape.Declared;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded values of random types. */
final class RandomValues {
    /**
     * A value of a shape.
     *
     * @param number the position of a variant or constant, the length of a string, or a primitive's value
     * @param parts its components or elements
     */
    record Value(Shape shape, long number, List<Value> parts) {}

    private static final int DEPTH = 5;

    private final List<Declared> types;
    private final Random random;

    RandomValues(List<Declared> types, long seed) {
        this.types = types;
        this.random = new Random(seed);
    }

    Value of(Declared type) {
        return of(new Shape.Named(type.index()), DEPTH);
    }

    /** Past the depth it takes first variants and empty options, which end every type. */
    private Value of(Shape shape, int depth) {
        return switch (shape) {
            case Shape.Scalar scalar -> new Value(shape, number(scalar), List.of());
            case Shape.Choice(var size) -> new Value(shape, random.nextInt(size), List.of());
            case Shape.Text _ -> new Value(shape, random.nextInt(18), List.of());
            case Shape.Box(var value) -> new Value(shape, 0, List.of(of(value, depth)));
            case Shape.Fixed(var element, var length) -> repeat(shape, element, length, depth);
            case Shape.Many(var element) -> repeat(shape, element, 1 + random.nextInt(3), depth);
            case Shape.Option(var value) -> repeat(shape, value, depth > 0 ? random.nextInt(2) : 0, depth);
            case Shape.Named(var index) -> {
                List<List<Shape>> variants = types.get(index).variants();
                int variant = depth > 0 ? random.nextInt(variants.size()) : 0;
                List<Value> parts = new ArrayList<>();
                variants.get(variant).forEach(component -> parts.add(of(component, depth - 1)));
                yield new Value(shape, variant, parts);
            }
        };
    }

    private Value repeat(Shape shape, Shape element, int count, int depth) {
        return new Value(
                shape,
                count,
                Stream.generate(() -> of(element, depth)).limit(count).toList());
    }

    private long number(Shape.Scalar scalar) {
        long bits = random.nextLong();
        return switch (scalar) {
            case BOOLEAN -> bits & 1;
            case BYTE -> (byte) bits;
            case CHAR -> (char) bits;
            case SHORT, FLOAT, DOUBLE -> (short) bits;
            case INT -> (int) bits;
            case LONG -> bits >> 1;
        };
    }

    /** A Java expression for a value. */
    String java(Value value) {
        long number = value.number();
        String parts = RandomTypes.each(
                value.parts().size(), ", ", i -> java(value.parts().get(i)));
        return switch (value.shape()) {
            case Shape.Scalar scalar ->
                switch (scalar) {
                    case BOOLEAN -> Boolean.toString(number != 0);
                    case LONG -> number + "L";
                    default -> "(" + scalar.java + ") " + number + "L";
                };
            case Shape.Choice(var size) -> "E" + size + ".K" + number;
            case Shape.Text _ -> text(value);
            case Shape.Box _ -> parts;
            case Shape.Fixed _, Shape.Many _ -> "List.of(" + parts + ")";
            case Shape.Option _ -> number == 0 ? "Optional.empty()" : "Optional.of(" + parts + ")";
            case Shape.Named(var index) ->
                "new T" + index + (types.get(index).isRecord() ? "" : ".V" + number) + "(" + parts + ")";
        };
    }

    /** A string literal, which all the languages spell alike. */
    static String text(Value value) {
        return '"' + "abcdefghijklmnopqrstuvwxyz".substring(0, (int) value.number()) + '"';
    }
}
