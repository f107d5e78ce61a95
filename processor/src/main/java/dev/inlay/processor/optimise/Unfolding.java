package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes nodes of a {@link Dataflow} as expressions again, with a variable for each that is shared or grows long. */
final class Unfolding {
    private static final int LARGEST_EXPRESSION = 14;

    private final Map<Expr, Expr> written;

    /**
     * Declares what the roots need.
     *
     * @param given expressions for the nodes that are at hand; any other leaf stands for itself
     */
    Unfolding(Dataflow graph, Collection<Expr> roots, Map<Expr, Expr> given, Code code) {
        written = new HashMap<>(given);
        Set<Expr> needed = graph.below(roots, given::containsKey);
        Map<Expr, Integer> uses = new HashMap<>();
        Stream.concat(roots.stream(), needed.stream().flatMap(node -> graph.operands(node).stream()))
                .forEach(node -> uses.merge(node, 1, Integer::sum));
        for (Expr node : needed) {
            Expr value = Rewrite.operands(graph.operation(node), this::expression);
            // A load must not wait for its use, before which there may be a store.
            boolean isNamed = uses.getOrDefault(node, 0) > 1
                    || Walk.size(value) > LARGEST_EXPRESSION
                    || Access.readBy(value) != null
                    || value instanceof Expr.Host;
            written.put(node, isNamed ? code.let(((Var) node).hint(), value) : value);
        }
    }

    /** The expression for a root. */
    Expr expression(Expr node) {
        return written.getOrDefault(node, node);
    }
}
