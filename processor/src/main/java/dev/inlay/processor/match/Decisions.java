package dev.inlay.processor.match;

import dev.inlay.processor.match.Decision.Edge;
import dev.inlay.processor.model.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the nodes of one graph: equal nodes are shared, and a switch that decides nothing is left out. */
final class Decisions {
    /** Stands for a case that cannot happen. Its keys go wherever their neighbours do. */
    static final Decision IMPOSSIBLE = new Decision(new Decision.Miss());

    private final Map<Decision.Step, Decision> nodes = new HashMap<>();

    Decision node(Decision.Step step) {
        return nodes.computeIfAbsent(step, Decision::new);
    }

    /** A switch. The cases do not overlap, and the keys that none of them has lead to {@code otherwise}. */
    Decision branch(Key key, List<Edge> cases, Decision otherwise) {
        Interval domain = key.domain();
        List<Edge> edges = new ArrayList<>();
        BigInteger next = domain.low();
        for (Edge edge : cases.stream()
                .sorted(Comparator.comparing(each -> each.keys().low()))
                .toList()) {
            Interval keys = edge.keys().intersect(domain);
            if (!keys.isEmpty()) {
                append(edges, key, new Interval(next, keys.low().subtract(BigInteger.ONE)), otherwise);
                append(edges, key, keys, edge.target());
                next = keys.high().add(BigInteger.ONE);
            }
        }
        append(edges, key, new Interval(next, domain.high()), otherwise);
        return switch (edges.size()) {
            case 0 -> otherwise;
            case 1 -> edges.getFirst().target();
            default -> node(new Decision.Switch(key, List.copyOf(edges)));
        };
    }

    private static void append(List<Edge> edges, Key key, Interval keys, Decision target) {
        if (keys.isEmpty()) {
            return;
        }
        // A tag in a niche and the value around it are the same bits: one switch serves both.
        if (target.step() instanceof Decision.Switch inner && inner.key().equals(key)) {
            inner.edges().forEach(edge -> append(edges, key, edge.keys().intersect(keys), edge.target()));
            return;
        }
        Edge last = edges.isEmpty() ? null : edges.getLast();
        if (last != null
                && (last.target().equals(target) || last.target().equals(IMPOSSIBLE) || target.equals(IMPOSSIBLE))) {
            Interval both = new Interval(last.keys().low(), keys.high());
            edges.set(edges.size() - 1, new Edge(both, target.equals(IMPOSSIBLE) ? last.target() : target));
        } else {
            edges.add(new Edge(keys, target));
        }
    }
}
