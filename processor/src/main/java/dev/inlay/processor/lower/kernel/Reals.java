package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Op;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.model.Primitive;

/** The JDK's methods on float and double that are no single operation. None has a branch. */
final class Reals {
    /** How many more bits of fraction a float has than a half, and how much greater its exponent's bias is. */
    private static final int HALF_FRACTION_SHIFT = 13;

    private static final int HALF_BIAS_SHIFT = 112;
    private static final int HALF_INFINITY = 0x7c00;
    private static final int HALF_SIGN = 0x8000;

    private Reals() {}

    static Num isNaN(Num x) {
        return x.apply(Op.NE, x);
    }

    /** The bits, with every NaN made the canonical one. */
    static Num bits(Num x) {
        return new Num(x.code(), Scalars.oneNaN(x.code(), x.expr())).apply(Op.RAW_BITS);
    }

    static Num signum(Num x) {
        return x.isNegative().select(x.of(-1), x.of(0).below(x).select(x.of(1), x));
    }

    /** {@code x}, with its sign changed if the sign bit of {@code by} is set. */
    static Num flipped(Num x, Num by) {
        Num bits = by.apply(Op.RAW_BITS);
        return x.apply(Op.RAW_BITS).xor(bits.and(Integers.least(bits))).apply(Op.FROM_BITS);
    }

    /** The nearest integer, with ties upwards. Adding a half first would round twice. */
    static Num round(Num x) {
        Num floor = x.apply(Op.FLOOR);
        return x.minus(floor).below(x.real(0.5)).select(floor, floor.plus(x.of(1)));
    }

    /** Takes away the multiple of {@code y} that is nearest, and even in a tie. Every step is exact. */
    static Num remainder(Num x, Num y) {
        Num divisor = y.apply(Op.ABS);
        Num rest = x.apply(Op.ABS).apply(Op.REM, divisor.plus(divisor));
        Num once = rest.minus(divisor);
        Num beyondHalf = once.plus(once).below(divisor).select(once, once.minus(divisor));
        return flipped(divisor.below(rest.plus(rest)).select(beyondHalf, rest), x);
    }

    static Num exponent(Num x) {
        Num biased = x.apply(Op.ABS).apply(Op.RAW_BITS).shift(Op.UNSIGNED_SHR, fractionBits(x));
        return biased.minus(biased.of(x.type() == Primitive.FLOAT ? Float.MAX_EXPONENT : Double.MAX_EXPONENT));
    }

    static Num ulp(Num x) {
        Num exponentBits = x.real(Double.POSITIVE_INFINITY).apply(Op.RAW_BITS);
        Num power = x.apply(Op.RAW_BITS).and(exponentBits).apply(Op.FROM_BITS);
        Num smallest = exponentBits.of(1).apply(Op.FROM_BITS);
        return isNaN(x).select(
                        x,
                        power.times(x.real(Math.scalb(1.0, -fractionBits(x)))).apply(Op.MAX, smallest));
    }

    static Num nextUp(Num x) {
        Num bits = x.apply(Op.RAW_BITS);
        Num next = x.isZero().select(bits.of(1), bits.plus(bits.isNegative().select(bits.of(-1), bits.of(1))));
        return x.below(x.real(Double.POSITIVE_INFINITY)).select(next.apply(Op.FROM_BITS), x);
    }

    static Num nextDown(Num x) {
        return nextUp(x.apply(Op.NEG)).apply(Op.NEG);
    }

    static Num nextAfter(Num x, Num direction) {
        Num start = x.as(Primitive.DOUBLE);
        Num neither = isNaN(x).select(x, direction.as(x.type()));
        return start.below(direction).select(nextUp(x), direction.below(start).select(nextDown(x), neither));
    }

    /**
     * A double times two to the power of an int, rounded once. A great exponent is applied in three steps. A step down stops
     * 53 bits short, so that if it loses a bit, the next takes the value to zero.
     */
    static Num scale(Num x, Num exponent) {
        Num scaled = x;
        Num rest = exponent;
        Num least = rest.of(Double.MIN_EXPONENT);
        Num most = rest.of(Double.MAX_EXPONENT);
        for (int round = 0; round < 2; round++) {
            Num down = rest.of(Double.MIN_EXPONENT + Double.PRECISION);
            Num step = most.below(rest).select(most, rest.below(least).select(down, rest.of(0)));
            scaled = scaled.times(powerOfTwo(step));
            rest = rest.minus(step);
        }
        return scaled.times(powerOfTwo(rest.clamp(least, most)));
    }

    private static Num powerOfTwo(Num exponent) {
        Num biased = exponent.plus(exponent.of(Double.MAX_EXPONENT)).as(Primitive.LONG);
        return biased.shift(Op.SHL, Double.PRECISION - 1).apply(Op.FROM_BITS);
    }

    /** The int whose low bits are the binary16 nearest to a float, and even in a tie. */
    static Num toHalf(Num x) {
        Num size = x.apply(Op.ABS);
        Num bits = size.apply(Op.RAW_BITS);
        Num rebased = bits.minus(bits.of(HALF_BIAS_SHIFT << fractionBits(x)));
        Num odd = rebased.shift(Op.SHR, HALF_FRACTION_SHIFT).and(bits.of(1));
        Num normal = rebased.plus(bits.of((1 << (HALF_FRACTION_SHIFT - 1)) - 1))
                .plus(odd)
                .shift(Op.SHR, HALF_FRACTION_SHIFT)
                .apply(Op.MIN, bits.of(HALF_INFINITY));
        Num subnormal =
                size.times(x.real(0x1p24)).as(Primitive.DOUBLE).apply(Op.RINT).as(Primitive.INT);
        Num nan = bits.shift(Op.SHR, HALF_FRACTION_SHIFT).and(bits.of(0x3ff)).or(bits.of(HALF_INFINITY | 0x200));
        Num sign = x.apply(Op.RAW_BITS).shift(Op.SHR, Short.SIZE).and(bits.of(HALF_SIGN));
        return isNaN(x).select(nan, size.below(x.real(0x1p-14)).select(subnormal, normal))
                .or(sign);
    }

    /** The float for the binary16 in an int, which is extended with its sign. */
    static Num fromHalf(Num half) {
        Num size = half.and(half.of(HALF_SIGN - 1));
        Num bits = size.shift(Op.SHL, HALF_FRACTION_SHIFT);
        Num unscaled = bits.apply(Op.FROM_BITS);
        Num finite = unscaled.times(unscaled.real(Math.scalb(1.0, HALF_BIAS_SHIFT)));
        Num special = bits.or(bits.of(Float.floatToRawIntBits(Float.POSITIVE_INFINITY)));
        Num magnitude = size.below(half.of(HALF_INFINITY)).select(finite.apply(Op.RAW_BITS), special);
        return magnitude.or(half.and(Integers.least(half))).apply(Op.FROM_BITS);
    }

    private static int fractionBits(Num x) {
        return (x.type() == Primitive.FLOAT ? Float.PRECISION : Double.PRECISION) - 1;
    }
}
