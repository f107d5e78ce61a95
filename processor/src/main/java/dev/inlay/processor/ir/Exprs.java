package dev.inlay.processor.ir;

import dev.inlay.processor.model.Primitive;
import java.util.List;

/** Short ways to write expressions. They leave out a step that plainly does nothing; all else is the optimiser's. */
public final class Exprs {
    public static final Expr.Const TRUE = new Expr.Const(IrType.BOOLEAN, 1);
    public static final Expr.Const FALSE = new Expr.Const(IrType.BOOLEAN, 0);

    private Exprs() {}

    public static Expr.Const int32(int value) {
        return new Expr.Const(IrType.INT, value);
    }

    public static Expr.Const int64(long value) {
        return new Expr.Const(IrType.LONG, value);
    }

    /** The value that a variable of a scalar or wide type has before it is given one. */
    public static Expr zero(IrType type) {
        return switch (type) {
            case IrType.Scalar scalar -> new Expr.Const(scalar, 0);
            case IrType.Wide wide -> new Expr.Zero(wide);
            default -> new Expr.Host(type, new HostOp.Null(), List.of());
        };
    }

    public static Expr apply(Op op, Expr... operands) {
        return new Expr.Apply(op, List.of(operands));
    }

    public static Expr add(Expr left, Expr right) {
        return isZero(right) ? left : isZero(left) ? right : apply(Op.ADD, left, right);
    }

    public static Expr sub(Expr left, Expr right) {
        return isZero(right) ? left : apply(Op.SUB, left, right);
    }

    public static Expr mul(Expr left, Expr right) {
        return apply(Op.MUL, left, right);
    }

    public static Expr and(Expr left, Expr right) {
        return left.equals(TRUE) ? right : right.equals(TRUE) ? left : apply(Op.AND, left, right);
    }

    public static Expr or(Expr left, Expr right) {
        return isZero(right) ? left : isZero(left) ? right : apply(Op.OR, left, right);
    }

    public static Expr not(Expr value) {
        return value.equals(TRUE) ? FALSE : value.equals(FALSE) ? TRUE : apply(Op.NOT, value);
    }

    public static Expr shl(Expr value, int count) {
        return count == 0 ? value : apply(Op.SHL, value, int32(count));
    }

    public static Expr eq(Expr left, Expr right) {
        return apply(Op.EQ, left, right);
    }

    public static Expr ne(Expr left, Expr right) {
        return apply(Op.NE, left, right);
    }

    public static Expr lt(Expr left, Expr right) {
        return apply(Op.LT, left, right);
    }

    public static Expr le(Expr left, Expr right) {
        return apply(Op.LE, left, right);
    }

    /** Whether a long is from {@code low} to {@code high}, counting upwards and wrapping round. */
    public static Expr within(Expr value, long low, long high) {
        return low == high
                ? eq(value, int64(low))
                : high - low == -1 ? TRUE : apply(Op.UNSIGNED_LE, sub(value, int64(low)), int64(high - low));
    }

    /** A range of the bits of a long. */
    public static Expr extract(Expr word, int low, int width, boolean signed) {
        return width == Long.SIZE ? word : new Expr.Extract(word, low, width, signed);
    }

    /** Java's cast, extended to booleans, which are 0 and 1. */
    public static Expr convert(IrType.Scalar type, Expr value) {
        if (value.type().equals(type)) {
            return value;
        }
        if (type.primitive() == Primitive.BOOLEAN) {
            return ne(convert(IrType.LONG, value), int64(0));
        }
        return value.type().equals(IrType.BOOLEAN)
                ? convert(type, new Expr.Select(value, int32(1), int32(0)))
                : new Expr.Convert(type, value);
    }

    /** Whether its value is the same wherever it is in scope, and costs nothing. */
    public static boolean isStable(Expr value) {
        return value instanceof Expr.Const || (value instanceof Var variable && !variable.mutable());
    }

    private static boolean isZero(Expr value) {
        return value instanceof Expr.Const(var type, var bits)
                && bits == 0
                && !type.primitive().isFloating();
    }
}
