package dev.inlay.processor.pattern;

import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Random types whose values can be listed, and random patterns for them. A value is a pattern that matches only itself.
 * Patterns name few bytes and strings, so one value stands for each run of those that no pattern tells apart.
 */
final class SmallWorld {
    private static final List<Long> BYTE_ENDS = List.of(-128L, -1L, 0L, 127L);
    private static final List<Long> BYTES = List.of(-128L, -127L, -1L, 0L, 1L, 127L);

    private final Random random;
    private int typesMade;

    SmallWorld(Random random) {
        this.random = random;
    }

    Type type(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return pick(List.of(Primitive.BOOLEAN, Primitive.BYTE, Types.COLOR, Type.Builtin.STRING));
        }
        DataType type = Types.sealed("T" + typesMade++);
        type.define(IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(index -> Types.variant(
                        type,
                        index,
                        "V" + index,
                        Stream.generate(() -> type(depth - 1))
                                .limit(random.nextInt(3))
                                .toArray(Type[]::new)))
                .toList());
        return type;
    }

    Pattern pattern(Type type) {
        int shape = random.nextInt(10);
        if (shape < 3) {
            return Pattern.ANY;
        }
        if (shape == 3) {
            return new Pattern.Or(List.of(pattern(type), pattern(type)));
        }
        if (type instanceof DataType data) {
            Variant variant = pick(data.variants());
            return new Pattern.Constructor(variant, row(componentTypes(variant)));
        }
        if (type == Primitive.BYTE) {
            long first = pick(BYTE_ENDS);
            long second = pick(BYTE_ENDS);
            return new Pattern.Range(Interval.of(Math.min(first, second), Math.max(first, second)));
        }
        return type == Type.Builtin.STRING ? new Pattern.Text(pick(List.of("", "1"))) : pick(values(type));
    }

    List<Pattern> row(List<Type> types) {
        return types.stream().map(this::pattern).toList();
    }

    /** Every row of values. */
    static List<List<Pattern>> values(List<Type> types) {
        List<List<Pattern>> rows = List.of(List.of());
        for (Type type : types) {
            List<Pattern> values = values(type);
            List<List<Pattern>> longer = new ArrayList<>();
            for (List<Pattern> row : rows) {
                values.forEach(value ->
                        longer.add(Stream.concat(row.stream(), Stream.of(value)).toList()));
            }
            rows = longer;
        }
        return rows;
    }

    private static List<Pattern> values(Type type) {
        if (type instanceof DataType data) {
            return data.variants().stream()
                    .<Pattern>flatMap(variant -> values(componentTypes(variant)).stream()
                            .map(components -> new Pattern.Constructor(variant, components)))
                    .toList();
        }
        if (type == Type.Builtin.STRING) {
            return Stream.of("", "1", "2").<Pattern>map(Pattern.Text::new).toList();
        }
        Stream<Long> keys = type == Primitive.BYTE
                ? BYTES.stream()
                : LongStream.range(0, type == Primitive.BOOLEAN ? 2 : 3).boxed();
        return keys.map(Pattern::literal).toList();
    }

    /** Whether a row matches. If so, {@code taken} gets the path of each alternative that was the leftmost to fit. */
    static boolean matches(List<Pattern> row, List<Pattern> values, String path, List<String> taken) {
        int before = taken.size();
        for (int i = 0; i < row.size(); i++) {
            if (!matches(row.get(i), values.get(i), path + "." + i, taken)) {
                taken.subList(before, taken.size()).clear();
                return false;
            }
        }
        return true;
    }

    private static boolean matches(Pattern pattern, Pattern value, String path, List<String> taken) {
        return switch (pattern) {
            case Pattern.Any _ -> true;
            case Pattern.Constructor(var variant, var components) ->
                value instanceof Pattern.Constructor built
                        && built.variant().equals(variant)
                        && matches(components, built.components(), path, taken);
            case Pattern.Range(var keys) -> keys.contains(key(value));
            case Pattern.Or(var alternatives) -> {
                for (int i = 0; i < alternatives.size(); i++) {
                    if (matches(alternatives.get(i), value, path + "|" + i, taken)) {
                        yield taken.add(path + "|" + i);
                    }
                }
                yield false;
            }
            default -> pattern.equals(value);
        };
    }

    static List<Type> componentTypes(Variant variant) {
        return variant.components().stream().map(Variant.Component::type).toList();
    }

    private static BigInteger key(Pattern value) {
        return ((Pattern.Range) value).keys().low();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
