package dev.inlay.tests.strategy;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.harness.Source;
import dev.inlay.tests.strategy.Shape.Declared;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Seeded declarations, each of which may hold earlier ones and itself. Small components and niches are common. */
final class RandomTypes {
    /** A longer run: {@code -Dstrategies.seed=N -Dstrategies.types=N}. */
    static final long SEED = Long.getLong("strategies.seed", 1);

    static final int COUNT = Integer.getInteger("strategies.types", 300);
    static final List<Integer> ENUM_SIZES = List.of(1, 2, 3, 5, 16, 200, 254, 256, 257);

    /** The most primitives that a type may have and still be a component, which keeps all types small. */
    private static final int HEAVIEST = 12;

    private static final List<Shape.Scalar> SCALARS = List.of(Shape.Scalar.values());

    private final Random random;
    private final List<Declared> types = new ArrayList<>();
    private final List<Integer> weights = new ArrayList<>();

    private RandomTypes(long seed) {
        this.random = new Random(seed);
    }

    static List<Declared> of(long seed, int count) {
        RandomTypes made = new RandomTypes(seed);
        for (int i = 0; i < count; i++) {
            made.declare();
        }
        return List.copyOf(made.types);
    }

    private void declare() {
        boolean isRecord = random.nextInt(5) < 2;
        boolean mayRecur = random.nextInt(4) == 0;
        List<List<Shape>> variants = new ArrayList<>();
        for (int left = isRecord ? 1 : 1 + random.nextInt(5); left > 0; left--) {
            List<Shape> components = new ArrayList<>();
            for (int n = isRecord ? 1 + random.nextInt(5) : Math.max(0, random.nextInt(6) - 1); n > 0; n--) {
                Shape itself = new Shape.Named(types.size());
                if (mayRecur && random.nextInt(3) == 0) {
                    components.add(variants.isEmpty() || random.nextInt(4) == 0 ? new Shape.Option(itself) : itself);
                } else {
                    components.add(component());
                }
            }
            variants.add(components);
        }
        weights.add(1
                + variants.stream().flatMap(List::stream).mapToInt(this::weight).sum());
        types.add(new Declared(types.size(), isRecord, variants));
    }

    private Shape component() {
        return switch (random.nextInt(24)) {
            case 0 -> new Shape.Box(single());
            case 1 -> new Shape.Fixed(value(), 1 + random.nextInt(3));
            default -> value();
        };
    }

    private Shape value() {
        return switch (random.nextInt(20)) {
            case 0 -> new Shape.Text();
            case 1 -> new Shape.Many(value());
            default -> single();
        };
    }

    private Shape single() {
        int kind = random.nextInt(20);
        if (kind < 3) {
            return new Shape.Option(value());
        }
        if (kind < 7) {
            return new Shape.Choice(ENUM_SIZES.get(random.nextInt(ENUM_SIZES.size())));
        }
        int earlier = types.isEmpty() ? -1 : random.nextInt(types.size());
        if (kind < 14 && earlier >= 0 && weights.get(earlier) <= HEAVIEST) {
            return new Shape.Named(earlier);
        }
        return SCALARS.get(random.nextInt(SCALARS.size()));
    }

    private int weight(Shape shape) {
        return switch (shape) {
            case Shape.Named(var index) when index < weights.size() -> weights.get(index);
            case Shape.Option(var value) -> weight(value);
            case Shape.Box(var value) -> weight(value);
            case Shape.Many(var element) -> weight(element);
            case Shape.Fixed(var element, var length) -> length * weight(element);
            default -> 1;
        };
    }

    /** The types in Java, with no layout of their own, and more text after them. */
    static Source java(List<Declared> types, String more) {
        StringBuilder text = new StringBuilder();
        ENUM_SIZES.forEach(size -> text.append("enum E%s { %s }\n".formatted(size, each(size, ", ", i -> "K" + i))));
        for (Declared type : types) {
            String variants = each(
                    type.variants().size(),
                    " ",
                    i -> "record V%s(%s) implements %s {}"
                            .formatted(i, components(type.variants().get(i)), type.name()));
            text.append(
                    type.isRecord()
                            ? "record %s(%s) {}\n"
                                    .formatted(
                                            type.name(),
                                            components(type.variants().getFirst()))
                            : "sealed interface %s { %s }\n".formatted(type.name(), variants));
        }
        return Source.inPackage("random", text + more);
    }

    static String each(int count, String between, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(joining(between));
    }

    private static String components(List<Shape> shapes) {
        return each(shapes.size(), ", ", i -> {
            Shape shape = shapes.get(i);
            return (shape instanceof Shape.Scalar scalar ? scalar.java : javaType(shape)) + " f" + i;
        });
    }

    private static String javaType(Shape shape) {
        return switch (shape) {
            case Shape.Scalar scalar -> scalar.boxed;
            case Shape.Choice(var size) -> "E" + size;
            case Shape.Named(var index) -> "T" + index;
            case Shape.Text _ -> "String";
            case Shape.Option(var value) -> "Optional<" + javaType(value) + ">";
            case Shape.Many(var element) -> "List<" + javaType(element) + ">";
            case Shape.Fixed(var element, var length) -> "@Length(" + length + ") List<" + javaType(element) + ">";
            case Shape.Box(var value) -> "@Ptr " + javaType(value);
        };
    }
}
