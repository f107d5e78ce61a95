package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.model.Primitive;

/**
 * A stable scalar, for formulas that read from left to right. Each step is computed once, however often it is used; a
 * literal operand takes the type of the other.
 */
record Num(Code code, Expr expr) {
    Num {
        expr = code.let("value", expr);
    }

    Primitive type() {
        return ((IrType.Scalar) expr.type()).primitive();
    }

    /** An integer constant of the same type. */
    Num integer(long value) {
        return new Num(code, type() == Primitive.INT ? Exprs.int32((int) value) : Exprs.int64(value));
    }

    /** A floating constant of the same type. */
    Num real(double value) {
        long bits =
                type() == Primitive.FLOAT ? Float.floatToRawIntBits((float) value) : Double.doubleToRawLongBits(value);
        return new Num(code, new Expr.Const((IrType.Scalar) expr.type(), bits));
    }

    /** A small constant of the same type. */
    Num of(int value) {
        return type().isFloating() ? real(value) : integer(value);
    }

    Num as(Primitive type) {
        return new Num(code, Exprs.convert(new IrType.Scalar(type), expr));
    }

    Num apply(Op op) {
        return new Num(code, Exprs.apply(op, expr));
    }

    Num apply(Op op, Num other) {
        return new Num(code, Exprs.apply(op, expr, other.expr));
    }

    Num plus(Num other) {
        return apply(Op.ADD, other);
    }

    Num minus(Num other) {
        return apply(Op.SUB, other);
    }

    Num times(Num other) {
        return apply(Op.MUL, other);
    }

    Num and(Num other) {
        return apply(Op.AND, other);
    }

    Num or(Num other) {
        return apply(Op.OR, other);
    }

    Num xor(Num other) {
        return apply(Op.XOR, other);
    }

    Num not() {
        return apply(Op.NOT);
    }

    Num shift(Op shift, int count) {
        return apply(shift, new Num(code, Exprs.int32(count)));
    }

    Num is(Num other) {
        return apply(Op.EQ, other);
    }

    Num below(Num other) {
        return apply(Op.LT, other);
    }

    Num isZero() {
        return is(of(0));
    }

    Num isNegative() {
        return below(of(0));
    }

    Num clamp(Num least, Num most) {
        return most.apply(Op.MIN, apply(Op.MAX, least));
    }

    /** One of two values, by this boolean. */
    Num select(Num ifTrue, Num ifFalse) {
        return new Num(code, new Expr.Select(expr, ifTrue.expr, ifFalse.expr));
    }

    /** The int −1, 0 or 1, as this is less than {@code other} by the comparison {@code less}, neither, or greater. */
    Num order(Op less, Num other) {
        return other.apply(less, this)
                .as(Primitive.INT)
                .minus(apply(less, other).as(Primitive.INT));
    }
}
