package dev.inlay.processor.pattern;

import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;

/** Lists what patterns bind, and makes them bind less. */
public final class Variables {
    private Variables() {}

    /** The variables of a row from left to right, each with the type of its position. */
    public static SequencedMap<String, Type> of(List<Pattern> row, List<Type> types) {
        SequencedMap<String, Type> variables = new LinkedHashMap<>();
        for (int i = 0; i < row.size(); i++) {
            collect(row.get(i), types.get(i), variables);
        }
        return variables;
    }

    /** Patterns that match the same values, and bind no variable but those {@code kept}. */
    public static List<Pattern> keeping(Set<String> kept, List<Pattern> patterns) {
        return patterns.stream().map(pattern -> keeping(kept, pattern)).toList();
    }

    private static Pattern keeping(Set<String> kept, Pattern pattern) {
        return switch (pattern) {
            case Pattern.Bind(var name, var inner) ->
                kept.contains(name) ? new Pattern.Bind(name, keeping(kept, inner)) : keeping(kept, inner);
            case Pattern.Constructor(var variant, var components) ->
                new Pattern.Constructor(variant, keeping(kept, components));
            case Pattern.Or(var alternatives) -> new Pattern.Or(keeping(kept, alternatives));
            case Pattern.Any _, Pattern.Range _, Pattern.Text _ -> pattern;
        };
    }

    private static BigInteger ways(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Bind(var _, var inner) -> ways(inner).max(BigInteger.ONE);
            case Pattern.Constructor(var _, var components) -> ways(components);
            case Pattern.Or(var alternatives) ->
                alternatives.stream().map(Variables::ways).reduce(BigInteger.ZERO, BigInteger::add);
            case Pattern.Any _, Pattern.Range _, Pattern.Text _ -> BigInteger.ZERO;
        };
    }

    /** In how many ways a row can bind its variables, by its choices among alternatives; 0 if it has no variable. */
    public static BigInteger ways(List<Pattern> row) {
        return row.stream()
                .map(Variables::ways)
                .filter(ways -> ways.signum() > 0)
                .reduce(BigInteger::multiply)
                .orElse(BigInteger.ZERO);
    }

    private static void collect(Pattern pattern, Type type, SequencedMap<String, Type> variables) {
        switch (pattern) {
            case Pattern.Bind(var name, var inner) -> {
                variables.put(name, type);
                collect(inner, type, variables);
            }
            case Pattern.Constructor(var variant, var components) -> {
                for (int i = 0; i < components.size(); i++) {
                    collect(components.get(i), variant.components().get(i).type(), variables);
                }
            }
            case Pattern.Or(var alternatives) -> collect(alternatives.getFirst(), type, variables);
            case Pattern.Any _, Pattern.Range _, Pattern.Text _ -> {}
        }
    }
}
