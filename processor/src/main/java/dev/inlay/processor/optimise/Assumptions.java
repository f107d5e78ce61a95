package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Op;

/** Draws the consequences of a condition that is known to hold, for {@link Knowledge}, {@link Available} and {@link Extents}. */
final class Assumptions {
    private final Knowledge knowledge;
    private final Available available;
    private final Extents extents;

    Assumptions(Knowledge knowledge, Available available, Extents extents) {
        this.extents = extents;
        this.knowledge = knowledge;
        this.available = available;
    }

    /** The condition has no effects. */
    void assume(Expr condition, boolean truth) {
        remember(condition, truth);
        Expr meaning = knowledge.definition(condition);
        if (!(meaning instanceof Expr.Apply(var op, var operands, var _))) {
            return;
        }
        if (op == Op.NOT) {
            assume(operands.getFirst(), !truth);
        } else if (op == (truth ? Op.AND : Op.OR)) {
            operands.forEach(operand -> assume(operand, truth));
        } else if (op.isComparison() && Constants.isInteger(operands.getFirst().type())) {
            Expr.Apply holding = (Expr.Apply) (truth ? meaning : Logic.not(meaning));
            compared(
                    holding.op(),
                    holding.operands().getFirst(),
                    holding.operands().getLast());
        }
    }

    private void remember(Expr condition, boolean truth) {
        available.remember(condition, Constants.of(truth));
        available.remember(Logic.not(condition), Constants.of(!truth));
    }

    private void compared(Op op, Expr left, Expr right) {
        remember(Exprs.apply(op, left, right), true);
        Range a = knowledge.range(left);
        Range b = knowledge.range(right);
        switch (op) {
            case EQ -> {
                knowledge.bound(left, b);
                knowledge.bound(right, a);
            }
            case NE -> {
                if (b.min() == b.max() && a.min() < a.max()) {
                    knowledge.bound(
                            left,
                            new Range(a.min() + (a.min() == b.min() ? 1 : 0), a.max() - (a.max() == b.max() ? 1 : 0)));
                }
            }
            case LT, LE -> {
                int gap = op == Op.LT && a.min() < b.max() ? 1 : 0;
                knowledge.bound(left, new Range(Long.MIN_VALUE, b.max() - gap));
                knowledge.bound(right, new Range(a.min() + gap, Long.MAX_VALUE));
                remember(Exprs.le(left, right), true);
                extents.learn(left, right);
            }
            default -> {
                if (b.isNatural()) {
                    knowledge.bound(left, new Range(0, Long.MAX_VALUE));
                    compared(Logic.signed(op), left, right);
                }
            }
        }
    }
}
