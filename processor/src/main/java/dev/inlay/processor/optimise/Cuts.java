package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Chooses the nodes that get a loop and a buffer of their own, so that every loop of the {@link Stages} is small. What
 * lies between two cuts is computed again by each loop that needs it, which costs less than a buffer would.
 */
final class Cuts {
    /** C2 vectorises a loop only if it can pair up all its operations, at which it often fails when there are more. */
    private static final int LARGEST_STAGE = 12;

    private static final int CHEAPER_THAN_A_BUFFER = 2;

    private final Dataflow graph;
    private final Set<Expr> cuts = new HashSet<>();

    /**
     * Plans for all that a block computes.
     *
     * @param terms the nodes that loops of their own will combine
     * @param sequel the nodes that are needed round by round, in a loop that cannot be vectorised
     */
    Cuts(Dataflow graph, List<Expr> terms, List<Expr> sequel) {
        this.graph = graph;
        Set<Expr> nodes =
                graph.below(Stream.concat(terms.stream(), sequel.stream()).toList(), graph::isFixed);
        nodes.stream()
                .filter(node -> canBeCut(node) && (graph.isHalf(node) || isWholeWord(graph.operation(node))))
                .forEach(cuts::add);
        cuts.addAll(graph.border(
                sequel, node -> canBeCut(node) && (cuts.contains(node) || size(node) > CHEAPER_THAN_A_BUFFER)));
        for (Expr node : nodes) {
            while (graph.dependence(node) == Dataflow.Dependence.ELEMENT && size(node) > LARGEST_STAGE) {
                Optional<Expr> best = within(node).stream()
                        .filter(each -> canBeCut(each) && !each.equals(node))
                        .min(Comparator.comparingInt(each -> workAfter(each, node)));
                if (best.isEmpty()) {
                    break;
                }
                cuts.add(best.get());
            }
        }
    }

    /** The cuts whose buffers a loop reads to compute some nodes. */
    Set<Expr> readFor(List<Expr> nodes) {
        return graph.border(nodes, cuts::contains);
    }

    /** The cuts at and below some nodes, each after those that it reads. */
    List<Expr> below(List<Expr> nodes) {
        return graph.below(nodes, graph::isFixed).stream()
                .filter(cuts::contains)
                .toList();
    }

    private boolean canBeCut(Expr node) {
        return graph.dependence(node) == Dataflow.Dependence.ELEMENT && SignBits.isWord(node.type());
    }

    /** A shorter load is not: it is always made an int first. */
    private static boolean isWholeWord(Expr operation) {
        return operation instanceof Expr.Element || (operation instanceof Expr.Load load && load.bytes() == Long.BYTES);
    }

    /** Favours the cut that takes most out of a stage, and leaves least to be computed on both sides. */
    private int workAfter(Expr cut, Expr stage) {
        cuts.add(cut);
        int left = size(stage);
        cuts.remove(cut);
        return 2 * left + size(cut);
    }

    private int size(Expr stage) {
        return within(stage).stream()
                .mapToInt(each -> Cost.ofNode(graph.operation(each)))
                .sum();
    }

    /** The nodes that the loop for a node would compute. */
    private Set<Expr> within(Expr stage) {
        return graph.below(List.of(stage), each -> (cuts.contains(each) && !each.equals(stage)) || graph.isFixed(each));
    }
}
