package dev.inlay.processor.pattern;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.model.FloatOrder;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Writes patterns so that the parser reads them back as the same values. */
public final class PatternPrinter {
    private final Vocabulary vocabulary = new Vocabulary();

    private PatternPrinter() {}

    /** A pattern for one value. */
    public static String print(Pattern pattern, Type type) {
        return new PatternPrinter().either(pattern, type.unboxed());
    }

    /** A row: one pattern for each of {@code types}. */
    public static String print(List<Pattern> row, List<Type> types) {
        PatternPrinter printer = new PatternPrinter();
        return IntStream.range(0, row.size())
                .mapToObj(i -> printer.single(row.get(i), types.get(i).unboxed()))
                .collect(joining(", "));
    }

    /** Prints where a bar would end the pattern. */
    private String single(Pattern pattern, Type type) {
        boolean hasBar = pattern instanceof Pattern.Or
                || (pattern instanceof Pattern.Range(var keys) && !keys.isSingle() && !hasRanges(type));
        return hasBar ? "(" + either(pattern, type) + ")" : either(pattern, type);
    }

    private String either(Pattern pattern, Type type) {
        return switch (pattern) {
            case Pattern.Any _ -> "_";
            case Pattern.Bind(var name, Pattern.Any _) -> name;
            case Pattern.Bind(var name, var inner) -> name + " @ " + single(inner, type);
            case Pattern.Constructor(var variant, var components) -> constructor(variant, components);
            case Pattern.Range(var keys) -> range(keys, type);
            case Pattern.Text(var text) -> string(text);
            case Pattern.Or(var alternatives) ->
                alternatives.stream().map(each -> single(each, type)).collect(joining(" | "));
        };
    }

    private String constructor(Variant variant, List<Pattern> components) {
        String name = name(variant.owner(), variant.index());
        return components.isEmpty()
                ? name
                : IntStream.range(0, components.size())
                        .mapToObj(i -> either(
                                components.get(i),
                                variant.components().get(i).type().unboxed()))
                        .collect(joining(", ", name + "(", ")"));
    }

    private String range(Interval keys, Type type) {
        if (!hasRanges(type)) {
            return IntStream.rangeClosed(keys.low().intValue(), keys.high().intValue())
                    .mapToObj(index -> name(type, index))
                    .collect(joining(" | "));
        }
        String first = number(keys.low(), type);
        return keys.isSingle() ? first : first + ".." + number(keys.high(), type);
    }

    /** Whether the values of a type are written as numbers. */
    static boolean hasRanges(Type type) {
        return (type instanceof Primitive && type != Primitive.BOOLEAN) || type == Type.Builtin.BIG_INTEGER;
    }

    private String name(Type type, int index) {
        return vocabulary.of(type).shortest(index);
    }

    /** A char that needs an escape is a number instead, which survives being pasted into a Java string. */
    private static String number(BigInteger number, Type type) {
        long key = number.longValue();
        return switch (type) {
            case Primitive.FLOAT -> Float.toString((float) FloatOrder.value(Primitive.FLOAT, key));
            case Primitive.DOUBLE -> Double.toString(FloatOrder.value(Primitive.DOUBLE, key));
            case Primitive.CHAR -> isPlain((char) key) ? "'" + (char) key + "'" : Long.toString(key);
            default -> number.toString();
        };
    }

    private static String string(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (isPlain(next) || next == '\'') {
                quoted.append(next);
            } else if (next == '"' || next == '\\') {
                quoted.append('\\').append(next);
            } else {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(next));
            }
        }
        return quoted.append('"').toString();
    }

    private static boolean isPlain(char character) {
        return character >= ' ' && character <= '~' && "\"'\\".indexOf(character) < 0;
    }
}
