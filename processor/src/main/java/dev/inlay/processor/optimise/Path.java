package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One way through the body of a loop: the condition under which a round takes it, and the node that each variable then
 * holds.
 */
record Path(Formula condition, Map<Var, Expr> values) {
    /** A copy that is taken only where {@code more} holds too. */
    Path where(Formula more) {
        return new Path(Formula.and(condition, more), new LinkedHashMap<>(values));
    }

    /**
     * Where paths that exclude each other meet. A variable that they leave with different values gets a selection, and
     * one that some path lacks is dropped.
     */
    static Path join(Formula condition, List<Path> paths, Set<Var> optional, Dataflow graph) {
        List<Formula> shared =
                Formula.shared(paths.stream().map(Path::condition).toList());
        Set<Var> variables = new LinkedHashSet<>();
        paths.forEach(path -> variables.addAll(path.values.keySet()));
        Map<Var, Expr> values = new LinkedHashMap<>();
        for (Var variable : variables) {
            if (optional.contains(variable) || paths.stream().allMatch(path -> path.values.containsKey(variable))) {
                Map<Expr, List<Formula>> choices = new LinkedHashMap<>();
                for (Path path : paths) {
                    Expr value = path.values.get(variable);
                    if (value != null) {
                        choices.computeIfAbsent(value, _ -> new ArrayList<>()).add(path.condition.without(shared));
                    }
                }
                values.put(
                        variable,
                        choices.size() == 1 ? choices.keySet().iterator().next() : select(choices, graph));
            }
        }
        return new Path(condition, values);
    }

    private static Expr select(Map<Expr, List<Formula>> choices, Dataflow graph) {
        Map<Expr, Formula> conditions = new LinkedHashMap<>();
        choices.forEach((value, paths) -> conditions.put(value, Formula.or(paths)));
        // The value that is hardest to test for needs no test.
        Expr usual = Collections.max(
                conditions.keySet(),
                Comparator.comparingInt(
                        value -> Objects.requireNonNull(conditions.get(value)).size()));
        if (usual.type().equals(IrType.BOOLEAN)) {
            boolean flips = usual.equals(Exprs.TRUE);
            List<Formula> ways = new ArrayList<>();
            conditions.forEach(
                    (value, condition) -> ways.add(Formula.and(condition, flipped(graph.formula(value), flips))));
            return graph.node(flipped(Formula.or(ways), flips));
        }
        Expr result = usual;
        for (Map.Entry<Expr, Formula> choice : conditions.entrySet()) {
            if (!choice.getKey().equals(usual)) {
                result = select(choice.getValue(), choice.getKey(), result, graph);
            }
        }
        return result;
    }

    /** What needs earlier rounds is tested on the inside, so that {@code fits && x > best ? x : best} shows its maximum. */
    private static Expr select(Formula condition, Expr ifTrue, Expr ifFalse, Dataflow graph) {
        List<Formula> ordered = graph.needsEarlierRounds(graph.node(condition))
                ? condition.conjuncts().stream()
                        .filter(each -> graph.needsEarlierRounds(graph.node(each)))
                        .toList()
                : List.of();
        Expr inner = graph.node(new Expr.Select(graph.node(Formula.and(ordered)), ifTrue, ifFalse));
        return graph.node(new Expr.Select(graph.node(condition.without(ordered)), inner, ifFalse));
    }

    private static Formula flipped(Formula formula, boolean flips) {
        return flips ? Formula.not(formula) : formula;
    }
}
