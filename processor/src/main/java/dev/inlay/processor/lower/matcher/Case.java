package dev.inlay.processor.lower.matcher;

import dev.inlay.processor.lower.Face;
import dev.inlay.processor.match.Clause;
import dev.inlay.processor.model.Pattern;
import java.util.List;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/**
 * An arm that has passed the checks.
 *
 * @param rows its top-level alternatives
 * @param variables all that it binds, from left to right, each as an accessor would give it
 */
record Case(
        List<List<Pattern>> rows,
        SequencedMap<String, Face> variables,
        Call body,
        @Nullable Call guard) {
    String name() {
        return body.callback().name();
    }

    Clause clause() {
        return new Clause(rows, guard != null);
    }
}
