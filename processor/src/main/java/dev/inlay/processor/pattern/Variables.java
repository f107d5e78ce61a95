package dev.inlay.processor.pattern;

import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;

/** Lists what patterns bind. */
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
            case Pattern.Any _, Pattern.Range _, Pattern.Text _, Pattern.Big _ -> {}
        }
    }
}
