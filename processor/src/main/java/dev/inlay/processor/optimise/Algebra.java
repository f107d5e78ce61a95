package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.Set;

/** Simplifies one node of an expression that has no effects, and whose operands are simple already. */
final class Algebra {
    private static final Set<Op> COMMUTATIVE =
            Set.of(Op.ADD, Op.MUL, Op.AND, Op.OR, Op.XOR, Op.MIN, Op.MAX, Op.EQ, Op.NE);

    private final Knowledge knowledge;
    private final BitMoves moves;
    private final Logic logic;

    Algebra(Knowledge knowledge) {
        this.knowledge = knowledge;
        moves = new BitMoves(knowledge);
        logic = new Logic(knowledge);
    }

    Expr simplify(Expr node) {
        Expr value = switch (Constants.fold(node)) {
            case Expr.Apply apply -> apply(constantLast(apply));
            case Expr.Select select -> logic.select(select);
            case Expr.Convert convert -> convert(convert);
            case Expr.WordOf(Expr.Zero _, var _) -> Exprs.int64(0);
            case Expr other -> other;
        };
        return Constants.isInteger(value.type()) && !(value instanceof Expr.Const) ? fromBits(value) : value;
    }

    private static Expr.Apply constantLast(Expr.Apply apply) {
        return COMMUTATIVE.contains(apply.op())
                        && apply.operands().getFirst() instanceof Expr.Const
                        && !isFloating(apply)
                ? new Expr.Apply(apply.op(), apply.operands().reversed())
                : apply;
    }

    private static boolean isFloating(Expr.Apply apply) {
        return ((IrType.Scalar) apply.operands().getFirst().type()).primitive().isFloating();
    }

    private Expr apply(Expr.Apply apply) {
        Expr first = apply.operands().getFirst();
        if (apply.op() == Op.RAW_BITS
                && knowledge.definition(first) instanceof Expr.Apply(var op, var operands, var _)
                && op == Op.FROM_BITS) {
            return operands.getFirst();
        }
        if (isFloating(apply)) {
            return apply;
        }
        return apply.type().equals(IrType.BOOLEAN) ? logic.apply(apply) : arithmetic(apply);
    }

    private Expr arithmetic(Expr.Apply apply) {
        Expr left = apply.operands().getFirst();
        Expr right = apply.operands().getLast();
        if (right instanceof Expr.Const(var type, var constant)
                && apply.operands().size() == 2) {
            return switch (apply.op()) {
                case ADD -> plus(left, constant);
                case SUB -> plus(left, -constant);
                case MUL -> constant == 1 ? left : apply;
                case DIV, UNSIGNED_DIV, REM, UNSIGNED_REM -> divided(apply, left, constant);
                case MIN, MAX -> extreme(apply, left, right);
                case OR, XOR -> constant == 0 ? left : apply;
                case AND -> constant == Constants.of(type, -1).bits() ? left : apply;
                default -> apply;
            };
        }
        return switch (apply.op()) {
            case SUB, XOR -> left.equals(right) ? Exprs.zero(apply.type()) : negated(apply, left, right);
            case AND, OR -> left.equals(right) ? left : apply;
            case NOT ->
                knowledge.definition(left) instanceof Expr.Apply(var op, var operands, var _) && op == Op.NOT
                        ? operands.getFirst()
                        : apply;
            case MIN, MAX -> extreme(apply, left, right);
            default -> apply;
        };
    }

    private static Expr negated(Expr.Apply apply, Expr left, Expr right) {
        return apply.op() == Op.SUB && left.equals(Exprs.zero(apply.type())) ? Exprs.apply(Op.NEG, right) : apply;
    }

    /** No vector unit divides, and a power of two needs no division. */
    private Expr divided(Expr.Apply apply, Expr dividend, long divisor) {
        boolean isSigned = apply.op() == Op.DIV || apply.op() == Op.REM;
        if (divisor <= 0
                || Long.bitCount(divisor) != 1
                || (isSigned && !knowledge.range(dividend).isNatural())) {
            return apply;
        }
        return apply.op() == Op.DIV || apply.op() == Op.UNSIGNED_DIV
                ? Exprs.apply(Op.UNSIGNED_SHR, dividend, Exprs.int32(Long.numberOfTrailingZeros(divisor)))
                : Exprs.and(dividend, Constants.of(apply.type(), divisor - 1));
    }

    private static Expr plus(Expr value, long constant) {
        if (value instanceof Expr.Apply(var op, var operands, var _)
                && op == Op.ADD
                && operands.getLast() instanceof Expr.Const earlier) {
            return plus(operands.getFirst(), earlier.bits() + constant);
        }
        return Exprs.add(value, Constants.of(value.type(), constant));
    }

    private Expr extreme(Expr.Apply apply, Expr left, Expr right) {
        if (knowledge.range(left).max() <= knowledge.range(right).min()) {
            return apply.op() == Op.MIN ? left : right;
        }
        if (knowledge.range(right).max() <= knowledge.range(left).min()) {
            return apply.op() == Op.MIN ? right : left;
        }
        return apply;
    }

    private Expr convert(Expr.Convert convert) {
        Expr operand = convert.value();
        if (operand.type().equals(convert.type())) {
            return operand;
        }
        if (operand instanceof Expr.Select(var condition, Expr.Const ifTrue, Expr.Const ifFalse)
                && Constants.isInteger(operand.type())) {
            return logic.select(new Expr.Select(
                    condition,
                    Constants.fold(new Expr.Convert(convert.type(), ifTrue)),
                    Constants.fold(new Expr.Convert(convert.type(), ifFalse))));
        }
        return convert;
    }

    /** The value as a constant, or as moves of bits if that takes fewer operations. */
    private Expr fromBits(Expr value) {
        Bits bits = knowledge.bits(value);
        if (bits.runs().isEmpty()) {
            return Constants.of(value.type(), bits.ones());
        }
        boolean isOwnSource = bits.runs().getFirst().source().equals(value);
        if (value instanceof Var || isOwnSource || Constants.width(value.type()) < Integer.SIZE) {
            return value;
        }
        Expr operand = Walk.operands(value).getFirst();
        if (operand.type().equals(value.type()) && knowledge.bits(operand).equals(bits)) {
            return operand;
        }
        Expr moved = moves.write(bits, value.type());
        // A field of a word that was gathered from columns is best taken from its own: the others may then go unread.
        int bonus = sources(bits) < sources(knowledge.bits(operand)) ? 1 : 0;
        return moved != null && Cost.operations(moved) < Cost.operations(value) + bonus ? moved : value;
    }

    private static long sources(Bits bits) {
        return bits.runs().stream().map(Bits.Run::source).distinct().count();
    }
}
