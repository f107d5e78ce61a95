package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link Algebra} that deals with booleans: comparisons of integers, connectives and selections. */
final class Logic {
    private final Knowledge knowledge;

    Logic(Knowledge knowledge) {
        this.knowledge = knowledge;
    }

    /** The opposite of a condition, without a {@code NOT} where there is a way. */
    static Expr not(Expr condition) {
        if (!(condition instanceof Expr.Apply(var op, var operands, var _))) {
            return Exprs.not(condition);
        }
        if (op == Op.NOT) {
            return operands.getFirst();
        }
        if (op == Op.EQ || op == Op.NE) {
            return new Expr.Apply(op == Op.EQ ? Op.NE : Op.EQ, operands);
        }
        if (!op.isComparison() || !Constants.isInteger(operands.getFirst().type()) || Effects.acts(condition)) {
            return Exprs.not(condition);
        }
        Op opposite = switch (op) {
            case LT -> Op.LE;
            case LE -> Op.LT;
            case UNSIGNED_LT -> Op.UNSIGNED_LE;
            default -> Op.UNSIGNED_LT;
        };
        return new Expr.Apply(opposite, operands.reversed());
    }

    /** An operation that gives a boolean, on booleans or integers. */
    Expr apply(Expr.Apply apply) {
        Expr left = apply.operands().getFirst();
        Expr right = apply.operands().getLast();
        if (!left.type().equals(IrType.BOOLEAN)) {
            return compare(apply.op(), left, right);
        }
        return switch (apply.op()) {
            case NOT -> not(left);
            case AND -> and(left, right);
            case OR -> or(left, right);
            default ->
                right instanceof Expr.Const
                        ? right.equals(Constants.of(apply.op() == Op.EQ)) ? left : not(left)
                        : apply;
        };
    }

    Expr select(Expr.Select select) {
        Expr condition = select.condition();
        Expr ifTrue = select.ifTrue();
        Expr ifFalse = select.ifFalse();
        if (condition instanceof Expr.Const || ifTrue.equals(ifFalse)) {
            return condition.equals(Exprs.TRUE) ? ifTrue : ifFalse;
        }
        if (ifTrue instanceof Expr.Const && select.type().equals(IrType.BOOLEAN)) {
            return ifTrue.equals(Exprs.TRUE) ? or(condition, ifFalse) : and(not(condition), ifFalse);
        }
        if (ifFalse instanceof Expr.Const && select.type().equals(IrType.BOOLEAN)) {
            return ifFalse.equals(Exprs.TRUE) ? or(not(condition), ifTrue) : and(condition, ifTrue);
        }
        if (knowledge.definition(condition) instanceof Expr.Apply(var op, var operands, var _)) {
            if (op == Op.NOT) {
                return select(new Expr.Select(operands.getFirst(), /* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue));
            }
            if ((op == Op.LT || op == Op.LE) && Constants.isInteger(select.type())) {
                List<Expr> arms = List.of(ifTrue, ifFalse);
                if (operands.equals(arms) || operands.equals(arms.reversed())) {
                    return new Expr.Apply(operands.equals(arms) ? Op.MIN : Op.MAX, operands);
                }
            }
        }
        return select;
    }

    private static Expr and(Expr left, Expr right) {
        if (left.equals(Exprs.FALSE) || right.equals(Exprs.FALSE)) {
            return Exprs.FALSE;
        }
        return left.equals(right) ? left : Exprs.and(left, right);
    }

    private static Expr or(Expr left, Expr right) {
        if (left.equals(Exprs.TRUE) || right.equals(Exprs.TRUE)) {
            return Exprs.TRUE;
        }
        return left.equals(right) ? left : Exprs.or(left, right);
    }

    private Expr compare(Op given, Expr left, Expr right) {
        Range a = knowledge.range(left);
        Range b = knowledge.range(right);
        Op op = a.isNatural() && b.isNatural() ? signed(given) : given;
        if (left.equals(right)) {
            return Constants.of(op == Op.EQ || op == Op.LE || op == Op.UNSIGNED_LE);
        }
        if (op == Op.EQ || op == Op.NE) {
            if (a.intersect(b).isEmpty()
                    || (right instanceof Expr.Const constant
                            && !knowledge.bits(left).admits(constant.bits()))) {
                return Constants.of(op == Op.NE);
            }
        } else if (op == Op.LT ? a.max() < b.min() : op == Op.LE && a.max() <= b.min()) {
            return Exprs.TRUE;
        } else if (op == Op.LT ? a.min() >= b.max() : op == Op.LE && a.min() > b.max()) {
            return Exprs.FALSE;
        }
        if (right instanceof Expr.Const
                && knowledge.definition(left)
                        instanceof Expr.Select(var condition, Expr.Const ifTrue, Expr.Const ifFalse)) {
            return select(new Expr.Select(
                    condition,
                    Constants.fold(Exprs.apply(op, ifTrue, right)),
                    Constants.fold(Exprs.apply(op, ifFalse, right))));
        }
        Expr wideLeft = asLong(left);
        Expr wideRight = asLong(right);
        if (wideLeft != null && wideRight != null && !(left instanceof Expr.Const && right instanceof Expr.Const)) {
            return Exprs.apply(op, wideLeft, wideRight);
        }
        Expr narrowLeft = asInt(left);
        Expr narrowRight = asInt(right);
        return narrowLeft != null && narrowRight != null
                ? Constants.fold(Exprs.apply(op, narrowLeft, narrowRight))
                : Exprs.apply(op, left, right);
    }

    /** The signed comparison that agrees with an unsigned one on natural numbers. */
    static Op signed(Op comparison) {
        return switch (comparison) {
            case UNSIGNED_LT -> Op.LT;
            case UNSIGNED_LE -> Op.LE;
            default -> comparison;
        };
    }

    /** The long that an int was cut from with no loss. */
    private @Nullable Expr asLong(Expr value) {
        if (!value.type().equals(IrType.INT)) {
            return null;
        }
        return switch (value) {
            case Expr.Const constant -> Exprs.int64(constant.bits());
            case Expr.Convert(var type, var operand)
            when operand.type().equals(IrType.LONG) && Range.of(type).contains(knowledge.range(operand)) -> operand;
            default -> null;
        };
    }

    /** The int that a long was widened from. Widening keeps both the signed and the unsigned order. */
    private @Nullable Expr asInt(Expr value) {
        if (!value.type().equals(IrType.LONG)) {
            return null;
        }
        return switch (knowledge.definition(value)) {
            case Expr.Const(var _, var bits) when bits == (int) bits -> Exprs.int32((int) bits);
            case Expr.Convert(var _, var operand)
            when operand.type().equals(IrType.INT) && (Exprs.isStable(operand) || !(value instanceof Var)) -> operand;
            default -> null;
        };
    }
}
