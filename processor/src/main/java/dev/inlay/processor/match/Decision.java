package dev.inlay.processor.match;

import dev.inlay.processor.model.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node of a decision graph. Nodes that do the same are one object, so a node is equal only to itself. */
public final class Decision {
    /** What a node does. */
    public sealed interface Step {}

    /** Goes on by the value of a key. The edges are in order, cover the key's domain and have at least two targets. */
    public record Switch(Key key, List<Edge> edges) implements Step {}

    /** Where some values of a key lead. */
    public record Edge(Interval keys, Decision target) {}

    /**
     * The patterns of an arm fit.
     *
     * @param bindings its variables, none of them read yet
     * @param ifGuardFails null when the arm has no guard
     */
    public record Arm(
            int index,
            SortedMap<String, Value> bindings,
            @Nullable Decision ifGuardFails) implements Step {}

    /** The bits are no value of their type. */
    public record Malformed(Value.Stored bits) implements Step {}

    /** No arm fits. */
    public record Miss() implements Step {}

    private final Step step;

    Decision(Step step) {
        this.step = step;
    }

    public Step step() {
        return step;
    }

    /** The nodes that can come next, each once. */
    public List<Decision> successors() {
        return switch (step) {
            case Switch choice ->
                choice.edges().stream().map(Edge::target).distinct().toList();
            case Arm arm -> arm.ifGuardFails() == null ? List.of() : List.of(arm.ifGuardFails());
            case Malformed _, Miss _ -> List.of();
        };
    }

    /** The nodes of the graph that starts here, each before all that it leads to. */
    public List<Decision> graph() {
        return graphUpTo(_ -> false);
    }

    /** The same without the nodes that are {@code known}, other than this one, and those that only they lead to. */
    List<Decision> graphUpTo(Predicate<Decision> known) {
        record Visit(Decision node, Iterator<Decision> rest) {}
        List<Decision> finished = new ArrayList<>();
        Set<Decision> seen = new HashSet<>(Set.of(this));
        Deque<Visit> path =
                new ArrayDeque<>(List.of(new Visit(this, successors().reversed().iterator())));
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (!visit.rest().hasNext()) {
                finished.add(path.pop().node());
                continue;
            }
            Decision next = visit.rest().next();
            if (!known.test(next) && seen.add(next)) {
                path.push(new Visit(next, next.successors().reversed().iterator()));
            }
        }
        return finished.reversed();
    }
}
