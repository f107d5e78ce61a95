package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The part of a round that must follow the round before: its stores, the variables that are no {@link Reduction}, and
 * the statements at the end of the body that could not be made branch-free. Every expression here but those of
 * {@code rest} is a node.
 *
 * @param starts the node that stands for each variable's value at the start of the round
 * @param updates the value that each of them has before {@code rest}
 * @param goesOn whether the round gets as far as {@code rest}
 * @param locals the values of the body's own variables that {@code rest} uses
 */
record Sequel(
        Map<Var, Var> starts,
        List<Store> stores,
        Map<Var, Expr> updates,
        Expr goesOn,
        Map<Var, Expr> locals,
        List<Stmt> rest) {
    /** A store, and the condition under which a round makes it. */
    record Store(Expr condition, Access place, Expr value) {}

    boolean isEmpty() {
        return stores.isEmpty() && updates.isEmpty() && rest.isEmpty();
    }

    /**
     * A node that tells whether a round has anything to do, or true if that is not known ahead. A filter visits only those
     * rounds, which saves it a branch that the processor would often guess wrong.
     */
    Expr isWanted(Dataflow graph) {
        Expr wanted = graph.node(stores.stream().map(Store::condition).reduce(goesOn, Exprs::or));
        return updates.isEmpty() && graph.dependence(wanted) == Dataflow.Dependence.ELEMENT ? wanted : Exprs.TRUE;
    }

    List<Expr> roots() {
        List<Expr> roots = new ArrayList<>();
        stores.forEach(store ->
                roots.addAll(List.of(store.condition, store.place.holder(), store.place.position(), store.value)));
        roots.addAll(updates.values());
        roots.add(goesOn);
        roots.addAll(locals.values());
        return roots;
    }

    /** Declares the starts, and gives them as the nodes that are at hand. */
    Map<Expr, Expr> begin(Code code) {
        Map<Expr, Expr> given = new HashMap<>();
        starts.forEach((variable, start) -> given.put(start, code.let(variable.hint(), variable)));
        return given;
    }

    /** The same for a round that {@link #isWanted}. */
    Sequel wanted(Expr isWanted) {
        UnaryOperator<Expr> known = condition -> condition.equals(isWanted) ? Exprs.TRUE : condition;
        return new Sequel(
                starts,
                stores.stream()
                        .map(store -> new Store(known.apply(store.condition), store.place, store.value))
                        .toList(),
                updates,
                known.apply(goesOn),
                locals,
                rest);
    }

    /** Writes one round, with {@code expression} giving each root, and {@code copier} the loop's index and label. */
    void write(Code code, UnaryOperator<Expr> expression, Copier copier) {
        for (Store store : stores) {
            Stmt write = store.place.map(expression).write(expression.apply(store.value));
            code.when(expression.apply(store.condition), () -> code.add(write));
        }
        updates.forEach((variable, value) -> code.assign(variable, expression.apply(value)));
        code.when(expression.apply(goesOn), () -> {
            locals.forEach((local, value) -> {
                Var copy = new Var(local.hint(), local.type(), local.mutable());
                code.add(new Stmt.Let(copy, expression.apply(value)));
                copier.replacing(local, copy);
            });
            copier.copy(rest).forEach(code::add);
        });
    }
}
