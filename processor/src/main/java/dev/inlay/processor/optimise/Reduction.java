package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A variable that each round changes by {@code op} with a term of its own, so that the terms can be combined in any
 * order: {@code count = fits ? count + 1 : count} has the term {@code fits ? 1 : 0}.
 *
 * @param term a node that needs no earlier round
 */
record Reduction(Var variable, Op op, Expr term) {
    private static final List<Op> ASSOCIATIVE = List.of(Op.ADD, Op.OR, Op.XOR, Op.AND, Op.MIN, Op.MAX);

    /** The reduction that takes a variable from the node {@code start} to the node {@code end}, if there is one. */
    static @Nullable Reduction find(Var variable, Var start, Expr end, Dataflow graph) {
        if (variable.type().equals(IrType.INT) || variable.type().equals(IrType.LONG)) {
            for (Op op : ASSOCIATIVE) {
                Map<Expr, Optional<Expr>> terms =
                        new HashMap<>(Map.of(start, Optional.of(neutral(op, variable.type()))));
                Expr term = term(end, op, terms, graph);
                if (term != null) {
                    return new Reduction(
                            variable,
                            op,
                            op == Op.MIN || op == Op.MAX ? withoutNeutral(term, op, variable, graph) : term);
                }
            }
        }
        return null;
    }

    /**
     * LLVM folds {@code max(best, fits ? x : MIN_VALUE)} back into a form that it cannot vectorise. The best before the block
     * serves as well as the least value, and stays.
     */
    private static Expr withoutNeutral(Expr term, Op op, Var variable, Dataflow graph) {
        Expr neutral = neutral(op, variable.type());
        return graph.operation(term) instanceof Expr.Select select
                ? graph.node(Rewrite.operands(select, arm -> arm.equals(neutral) ? graph.exactly(variable) : arm))
                : term;
    }

    /** The value that changes no other. */
    private static Expr neutral(Op op, IrType type) {
        return Constants.of(
                type,
                switch (op) {
                    case AND -> -1;
                    case MIN -> Range.of(type).max();
                    case MAX -> Range.of(type).min();
                    default -> 0;
                });
    }

    /** Declares the variable in which a block combines its terms. */
    Var declareTotal(Code code) {
        return code.variable(
                variable.mutable() ? variable.hint() + "OfBlock" : variable.hint(), neutral(op, term.type()));
    }

    /** Takes one round's term into the total. */
    void accumulate(Var total, Unfolding values, Code code) {
        code.assign(total, Exprs.apply(op, total, values.expression(term)));
    }

    /** Takes the total of a block into the variable. */
    void commit(Var total, Code code) {
        code.assign(variable, Exprs.apply(op, variable, Exprs.convert((IrType.Scalar) variable.type(), total)));
    }

    /** The same in ints, where those can hold what a block of so many rounds comes to. */
    Reduction narrowed(int rounds, Dataflow graph) {
        boolean fits = op == Op.ADD
                && Range.of(IrType.INT).contains(graph.knowledge.range(term).times(new Range(0, rounds)));
        return fits ? new Reduction(variable, op, graph.node(Exprs.convert(IrType.INT, term))) : this;
    }

    private static @Nullable Expr term(Expr node, Op op, Map<Expr, Optional<Expr>> terms, Dataflow graph) {
        Optional<Expr> term = terms.get(node);
        if (term == null) {
            term = Optional.ofNullable(derive(graph.operation(node), op, terms, graph))
                    .map(graph::node);
            terms.put(node, term);
        }
        return term.orElse(null);
    }

    private static @Nullable Expr derive(Expr operation, Op op, Map<Expr, Optional<Expr>> terms, Dataflow graph) {
        Predicate<Expr> isOwn = node -> !graph.needsEarlierRounds(node);
        if (operation instanceof Expr.Select(var condition, var ifTrue, var ifFalse) && isOwn.test(condition)) {
            Expr first = term(ifTrue, op, terms, graph);
            Expr second = term(ifFalse, op, terms, graph);
            return first == null || second == null ? null : new Expr.Select(condition, first, second);
        }
        if (!(operation instanceof Expr.Apply(var step, var given, var _))
                || (step != op && !(step == Op.SUB && op == Op.ADD))) {
            return null;
        }
        List<Expr> operands = step != Op.SUB && isOwn.test(given.getFirst()) ? given.reversed() : given;
        Expr before = isOwn.test(operands.getLast()) ? term(operands.getFirst(), op, terms, graph) : null;
        return before == null ? null : Exprs.apply(step, before, operands.getLast());
    }
}
