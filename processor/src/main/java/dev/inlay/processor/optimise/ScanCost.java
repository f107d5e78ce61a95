package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import java.util.List;
import java.util.Set;

/**
 * Judges whether a {@link Scan} beats the loop that it came from. That loop does only the work of the arm that it takes,
 * but on varied data loses some twenty cycles to each branch that the processor guesses wrong.
 */
final class ScanCost {
    /** Eight lanes and about three operations a cycle make this as long as one wrong guess. */
    private static final int MOST_VECTOR_OPERATIONS = 512;

    private static final int MOST_SCALAR_OPERATIONS = 64;

    private ScanCost() {}

    static boolean pays(Scan scan, Target target) {
        Dataflow graph = scan.graph();
        Set<Expr> nodes = scan.varying(scan.roots());
        List<Expr> loaded = nodes.stream()
                .filter(node -> graph.dependence(node) == Dataflow.Dependence.ELEMENT)
                .toList();
        long tests = loaded.stream()
                .filter(node -> node.type().equals(IrType.BOOLEAN))
                .count();
        boolean selects = nodes.stream().anyMatch(node -> graph.operation(node) instanceof Expr.Select);
        boolean filters = !scan.sequel().isWanted(graph).equals(Exprs.TRUE);
        // The JIT takes bounds checks out of a loop by itself; LLVM vectorises no loop that has one.
        boolean gains = switch (target) {
            case JAVA -> tests > 1 || (tests == 1 && (selects || filters)) || onlyCombinesWords(scan, loaded);
            case NATIVE ->
                !loaded.isEmpty() && (tests > 0 || scan.sequel().rest().isEmpty());
        };
        return gains
                && cost(nodes, graph, true) <= MOST_VECTOR_OPERATIONS
                && cost(oneAtATime(scan, target), graph, false) <= MOST_SCALAR_OPERATIONS;
    }

    /** The JIT does not vectorise a loop over a heap that counts in longs, and whole words are quick to copy to a buffer. */
    private static boolean onlyCombinesWords(Scan scan, List<Expr> loaded) {
        List<Expr.Load> loads = loaded.stream()
                .map(scan.graph()::operation)
                .filter(Expr.Load.class::isInstance)
                .map(Expr.Load.class::cast)
                .toList();
        return scan.sequel().isEmpty()
                && !loads.isEmpty()
                && loads.stream()
                        .allMatch(load -> load.bytes() >= Integer.BYTES
                                && new BlockGuard.Climb(load.bytes(), true)
                                        .equals(scan.guard().climb(load.offset())));
    }

    /** The nodes that will be computed round by round. */
    private static Set<Expr> oneAtATime(Scan scan, Target target) {
        Sequel sequel = scan.sequel();
        Set<Expr> nodes = scan.varying(sequel.roots());
        if (target == Target.JAVA
                || (sequel.rest().isEmpty() && sequel.updates().isEmpty())) {
            nodes.removeIf(node -> !scan.graph().needsEarlierRounds(node));
        } else if (!sequel.isWanted(scan.graph()).equals(Exprs.TRUE)) {
            nodes.removeAll(scan.varying(List.of(sequel.goesOn())));
        }
        return nodes;
    }

    private static int cost(Set<Expr> nodes, Dataflow graph, boolean inVectors) {
        int cost = 0;
        for (Expr node : nodes) {
            boolean takesTwoLanes = inVectors && Constants.width(node.type()) == Long.SIZE;
            cost += Cost.ofNode(graph.operation(node)) * (takesTwoLanes ? 2 : 1);
        }
        return cost;
    }
}
