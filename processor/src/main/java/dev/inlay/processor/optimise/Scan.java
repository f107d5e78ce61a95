package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A counted loop, taken apart for running a block of rounds at a time. All that needs no earlier round is a
 * {@link Dataflow} with no branch; the {@link Sequel} is what is left to do round by round.
 *
 * @param exit a node: whether a round leaves the loop
 * @param searches whether a round can leave other than by a fault
 */
record Scan(Dataflow graph, BlockGuard guard, Expr exit, boolean searches, List<Reduction> reductions, Sequel sequel) {
    /** The nodes that a block computes. */
    List<Expr> roots() {
        return Stream.of(List.of(exit), reductions.stream().map(Reduction::term).toList(), sequel.roots())
                .flatMap(List::stream)
                .toList();
    }

    /** The nodes at and below some roots that differ from round to round. */
    Set<Expr> varying(List<Expr> roots) {
        return graph.below(roots, node -> graph.isFixed(node));
    }
}
