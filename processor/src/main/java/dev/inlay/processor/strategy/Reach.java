package dev.inlay.processor.strategy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Remembers which subjects lead to which, along some kind of step. */
final class Reach {
    private final Function<Subject, Stream<Subject>> step;
    private final Map<Subject, List<Subject>> steps = new HashMap<>();
    private final Map<Subject, SequencedSet<Subject>> reached = new HashMap<>();

    Reach(Function<Subject, Stream<Subject>> step) {
        this.step = step;
    }

    /** A subject and all that it leads to, nearest first. */
    SequencedSet<Subject> from(Subject start) {
        return reached.computeIfAbsent(start, _ -> {
            List<Subject> queue = new ArrayList<>(List.of(start));
            SequencedSet<Subject> seen = new LinkedHashSet<>(queue);
            for (int i = 0; i < queue.size(); i++) {
                for (Subject next : steps.computeIfAbsent(
                        queue.get(i), each -> step.apply(each).distinct().toList())) {
                    if (seen.add(next)) {
                        queue.add(next);
                    }
                }
            }
            return seen;
        });
    }
}
