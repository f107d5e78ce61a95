package dev.inlay.processor.lower.matcher;

import static java.util.stream.Collectors.toSet;

import dev.inlay.processor.lower.Face;
import dev.inlay.processor.match.Clause;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.pattern.Variables;
import java.math.BigInteger;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Stream;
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
    private static final BigInteger MOST_LEAVES_OF_A_ROW = BigInteger.valueOf(64);

    String name() {
        return body.callback().name();
    }

    /**
     * The arm in the graph of {@code match}. It binds only what is taken, so that more leaves are one node; and nothing
     * if its alternatives would multiply into too many leaves, as in {@code A(x) | B(x)} for each of twenty components.
     * Each variable is then found by a small match of its own.
     */
    Clause clause() {
        Set<String> taken = Stream.concat(Stream.of(body), Stream.ofNullable(guard))
                .flatMap(call -> call.arguments().stream())
                .map(Call.Argument::variable)
                .collect(toSet());
        boolean multiplies = rows.stream()
                .anyMatch(row -> Variables.ways(Variables.keeping(taken, row)).compareTo(MOST_LEAVES_OF_A_ROW) > 0);
        return binding(multiplies ? Set.of() : taken, guard != null);
    }

    /** The arm's patterns, with some of their variables. */
    Clause binding(Set<String> kept, boolean guarded) {
        return new Clause(rows.stream().map(row -> Variables.keeping(kept, row)).toList(), guarded);
    }
}
