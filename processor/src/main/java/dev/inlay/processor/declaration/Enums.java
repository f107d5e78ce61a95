package dev.inlay.processor.declaration;

import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the constants of an enum that a form can be asked to store. */
public final class Enums {
    private Enums() {}

    /** The ordinals that a variable of a provenance can have. */
    public static List<Integer> ordinals(Type.EnumType type, String variable, Pattern provenance) {
        List<Pattern> bound = boundTo(variable, provenance);
        return IntStream.range(0, type.constants().size())
                .filter(ordinal -> bound.isEmpty() || bound.stream().anyMatch(pattern -> allows(pattern, ordinal)))
                .boxed()
                .toList();
    }

    private static List<Pattern> boundTo(String variable, Pattern pattern) {
        return switch (pattern) {
            case Pattern.Bind(var name, var inner) -> name.equals(variable) ? List.of(inner) : boundTo(variable, inner);
            case Pattern.Constructor(var _, var components) -> boundTo(variable, components);
            case Pattern.Or(var alternatives) -> boundTo(variable, alternatives);
            default -> List.of();
        };
    }

    private static List<Pattern> boundTo(String variable, List<Pattern> patterns) {
        return patterns.stream()
                .flatMap(pattern -> boundTo(variable, pattern).stream())
                .toList();
    }

    private static boolean allows(Pattern pattern, int ordinal) {
        return switch (pattern) {
            case Pattern.Bind(var _, var inner) -> allows(inner, ordinal);
            case Pattern.Range(var keys) ->
                keys.low().intValue() <= ordinal && ordinal <= keys.high().intValue();
            case Pattern.Or(var alternatives) -> alternatives.stream().anyMatch(each -> allows(each, ordinal));
            default -> true;
        };
    }
}
