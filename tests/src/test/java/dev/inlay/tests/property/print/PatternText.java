package dev.inlay.tests.property.print;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.property.model.Kind;
import dev.inlay.tests.property.model.Pattern;
import dev.inlay.tests.property.model.Value;

/** Patterns, as the Java strings that hold them. */
final class PatternText {
    private PatternText() {}

    static String of(Pattern pattern) {
        return quoted(single(pattern));
    }

    /** The pattern of an arm, whose constructors at the top stand for the list of scrutinees. */
    static String ofRows(Pattern pattern) {
        return quoted(rows(pattern));
    }

    private static String rows(Pattern pattern) {
        return pattern instanceof Pattern.Or(var left, var right)
                ? rows(left) + " | " + rows(right)
                : parts((Pattern.Constructor) pattern);
    }

    private static String parts(Pattern.Constructor constructor) {
        return constructor.parts().stream().map(PatternText::single).collect(joining(", "));
    }

    private static String single(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Any _ -> "_";
            case Pattern.Bind(var name, var _, var inner) ->
                inner instanceof Pattern.Any ? name : name + " @ " + single(inner);
            case Pattern.Constructor constructor ->
                constructor.variant().name() + (constructor.parts().isEmpty() ? "" : "(" + parts(constructor) + ")");
            case Pattern.Literal(var value) -> literal(value);
            case Pattern.Range(var low, var high) -> literal(low) + ".." + literal(high);
            case Pattern.Or(var left, var right) -> "(" + single(left) + " | " + single(right) + ")";
        };
    }

    private static String literal(Value value) {
        return switch (value) {
            case Value.Text(var text) -> quoted(text);
            case Value.Scalar(var kind, var number) when kind == Kind.CHAR -> number.toString();
            default -> value.toString();
        };
    }

    private static String quoted(String text) {
        return text.chars().mapToObj(PatternText::escaped).collect(joining("", "\"", "\""));
    }

    private static String escaped(int c) {
        if (c == '"' || c == '\\') {
            return "\\" + (char) c;
        }
        return c < ' ' || c > '~' ? "\\u%04x".formatted(c) : Character.toString(c);
    }
}
