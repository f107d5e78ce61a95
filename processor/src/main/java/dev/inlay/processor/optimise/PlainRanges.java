package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells the test of a range as Java programmers do, and as the JIT knows it: {@code x + 8} is below 16 without a sign
 * becomes {@code x >= -8 && x <= 7}.
 */
final class PlainRanges {
    private PlainRanges() {}

    static List<Stmt> run(List<Stmt> body) {
        return Rewrite.everywhere(body, PlainRanges::spell);
    }

    private static Expr spell(Expr node) {
        if (!(node instanceof Expr.Apply(var op, var operands, var _))
                || (op != Op.UNSIGNED_LT && op != Op.UNSIGNED_LE)) {
            return node;
        }
        Expr inside = inside(op, operands.getFirst(), operands.getLast());
        if (inside != null) {
            return inside;
        }
        Expr outside =
                inside(op == Op.UNSIGNED_LT ? Op.UNSIGNED_LE : Op.UNSIGNED_LT, operands.getLast(), operands.getFirst());
        return outside == null ? node : Exprs.not(outside);
    }

    private static @Nullable Expr inside(Op order, Expr value, Expr bound) {
        IrType type = value.type();
        boolean isNatural =
                bound instanceof Expr.Length(Var _) || (bound instanceof Expr.Const span && span.bits() >= 0);
        if (value instanceof Var && isNatural) {
            return Exprs.and(Exprs.le(Exprs.zero(type), value), Exprs.apply(Logic.signed(order), value, bound));
        }
        if (value instanceof Expr.Apply(var op, var operands, var _)
                && op == Op.ADD
                && operands.getFirst() instanceof Var variable
                && operands.getLast() instanceof Expr.Const addend
                && bound instanceof Expr.Const span
                && isNatural) {
            Expr.Const low = Constants.of(type, -addend.bits());
            Expr.Const high = Constants.of(type, low.bits() + span.bits());
            return low.bits() <= high.bits()
                    ? Exprs.and(Exprs.le(low, variable), Exprs.apply(Logic.signed(order), variable, high))
                    : null;
        }
        return null;
    }
}
