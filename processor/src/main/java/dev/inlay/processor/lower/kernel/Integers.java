package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.model.Primitive;
import java.util.function.BinaryOperator;

/** The JDK's methods on int and long that are no single operation. */
final class Integers {
    private Integers() {}

    /** The least value of the same type. */
    static Num least(Num x) {
        return x.integer(1L << (x.type().bits() - 1));
    }

    /** The long with the same bits and zeros above them. */
    static Num unsigned(Num x) {
        Num wide = x.as(Primitive.LONG);
        return new Num(x.code(), Exprs.extract(wide.expr(), 0, x.type().bits(), false));
    }

    static Num lowestOneBit(Num x) {
        return x.and(x.apply(Op.NEG));
    }

    static Num absExact(Num x) {
        String box = x.type() == Primitive.INT ? "Integer" : "Long";
        refuse(x.is(least(x)), "Overflow to represent absolute value of " + box + ".MIN_VALUE");
        return x.apply(Op.ABS);
    }

    /** A sum overflows when its sign is that of neither operand. */
    static Num addExact(Num x, Num y) {
        Num sum = x.plus(y);
        refuse(sum.xor(x).and(sum.xor(y)).isNegative(), overflow(x));
        return sum;
    }

    static Num subtractExact(Num x, Num y) {
        Num difference = x.minus(y);
        refuse(x.xor(y).and(x.xor(difference)).isNegative(), overflow(x));
        return difference;
    }

    static Num multiplyExact(Num x, Num y) {
        if (x.type() == Primitive.INT) {
            return toIntExact(x.as(Primitive.LONG).times(y.as(Primitive.LONG)));
        }
        Num low = x.times(y);
        refuse(x.apply(Op.MUL_HIGH, y).is(low.shift(Op.SHR, Long.SIZE - 1)).not(), overflow(x));
        return low;
    }

    static Num unsignedMultiplyExact(Num x, Num y) {
        Num high = x.type() == Primitive.INT
                ? unsigned(x).times(unsigned(y)).shift(Op.UNSIGNED_SHR, Integer.SIZE)
                : x.apply(Op.UNSIGNED_MUL_HIGH, y);
        refuse(high.isZero().not(), "unsigned " + overflow(x));
        return x.times(y);
    }

    static Num toIntExact(Num x) {
        Num narrow = x.as(Primitive.INT);
        refuse(narrow.as(Primitive.LONG).is(x).not(), overflow(narrow));
        return narrow;
    }

    /** Squares and multiplies. The base is squared only while a higher bit of the exponent needs it. */
    static Num power(Num x, Num exponent, BinaryOperator<Num> multiply) {
        Code code = x.code();
        refuse(exponent.isNegative(), "negative exponent");
        Var product = code.variable("product", x.of(1).expr());
        Var base = code.variable("base", x.expr());
        Var bits = code.variable("exponent", exponent.expr());
        code.loop("power", loop -> {
            Num factor = new Num(code, base);
            Num rest = new Num(code, bits);
            code.when(
                    rest.and(rest.of(1)).isZero().not().expr(),
                    () -> code.assign(
                            product,
                            multiply.apply(new Num(code, product), factor).expr()));
            code.when(rest.below(rest.of(2)).expr(), () -> code.leave(loop));
            code.assign(base, multiply.apply(factor, factor).expr());
            code.assign(bits, rest.shift(Op.SHR, 1).expr());
        });
        return new Num(code, product);
    }

    static Num divide(Op division, Num x, Num y) {
        return new Num(x.code(), Operators.divide(x.code(), division, x.expr(), y.expr()));
    }

    /** The dividend, once its quotient is known not to overflow. */
    static Num divisible(Num x, Num y) {
        refuse(x.is(least(x)).and(y.is(y.of(-1))), overflow(x));
        return x;
    }

    /** The quotient, rounded up or down. */
    static Num roundedQuotient(Num x, Num y, boolean up) {
        Num quotient = divide(Op.DIV, x, y);
        return isCutWrongly(x.minus(quotient.times(y)), y, up).select(quotient.plus(x.of(up ? 1 : -1)), quotient);
    }

    /** What remains with that quotient. */
    static Num roundedRemainder(Num x, Num y, boolean up) {
        Num remainder = divide(Op.REM, x, y);
        return isCutWrongly(remainder, y, up).select(up ? remainder.minus(y) : remainder.plus(y), remainder);
    }

    /** Whether division, which rounds towards zero, has rounded the other way. */
    private static Num isCutWrongly(Num remainder, Num divisor, boolean up) {
        Num negative = remainder.xor(divisor).isNegative();
        return remainder.isZero().not().and(up ? negative.not() : negative);
    }

    /** Pairs the n-th set bit of the mask with bit n, and copies from the first to the second if {@code gathering}. */
    static Num moveBits(Num x, Num mask, boolean gathering) {
        Code code = x.code();
        Var result = code.variable("moved", x.of(0).expr());
        Var remaining = code.variable("mask", mask.expr());
        code.repeat(mask.apply(Op.BIT_COUNT).expr(), n -> {
            Num rest = new Num(code, remaining);
            Num scattered = lowestOneBit(rest);
            Num gathered = x.of(1).apply(Op.SHL, new Num(code, n));
            Num bit =
                    x.and(gathering ? scattered : gathered).isZero().select(x.of(0), gathering ? gathered : scattered);
            code.assign(result, Exprs.or(result, bit.expr()));
            code.assign(remaining, rest.xor(scattered).expr());
        });
        return new Num(code, result);
    }

    private static String overflow(Num x) {
        return x.type() == Primitive.INT ? "integer overflow" : "long overflow";
    }

    private static void refuse(Num wrong, String message) {
        wrong.code().require(Exprs.not(wrong.expr()), Fault.Kind.ARITHMETIC.saying(message));
    }
}
