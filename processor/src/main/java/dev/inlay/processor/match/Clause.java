package dev.inlay.processor.match;

import dev.inlay.processor.model.Pattern;
import java.util.List;

/**
 * The patterns of one arm.
 *
 * @param alternatives each has a pattern for every scrutinee; the first that fits binds
 * @param guarded whether the arm may still decline, in which case its other alternatives are not tried
 */
public record Clause(List<List<Pattern>> alternatives, boolean guarded) {
    public Clause {
        alternatives = alternatives.stream().map(List::copyOf).toList();
    }

    /** An arm with one alternative and no guard. */
    public static Clause of(Pattern... patterns) {
        return new Clause(List.of(List.of(patterns)), false);
    }
}
