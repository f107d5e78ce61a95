package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.model.Primitive;

/** The least and the greatest value that an integer can have. */
record Range(long min, long max) {
    static final Range ANY = new Range(Long.MIN_VALUE, Long.MAX_VALUE);

    /** All the values of an integer type. */
    static Range of(IrType type) {
        Primitive primitive = ((IrType.Scalar) type).primitive();
        return ofWidth(primitive.bits(), primitive.isSigned());
    }

    /** All the values of 1 to 64 signed bits, or of 1 to 63 unsigned ones. */
    static Range ofWidth(int width, boolean signed) {
        return signed ? new Range(-1L << (width - 1), ~(-1L << (width - 1))) : new Range(0, ~(-1L << width));
    }

    boolean isEmpty() {
        return min > max;
    }

    boolean isNatural() {
        return min >= 0;
    }

    boolean contains(long value) {
        return min <= value && value <= max;
    }

    boolean contains(Range other) {
        return min <= other.min && other.max <= max;
    }

    Range intersect(Range other) {
        return new Range(/* min= */ Math.max(min, other.min), /* max= */ Math.min(max, other.max));
    }

    Range span(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** The bits that a signed number needs to hold each value. */
    int signedWidth() {
        return Long.SIZE + 1 - Long.numberOfLeadingZeros((min < 0 ? ~min : min) | (max < 0 ? ~max : max));
    }

    /** The sums, or {@link #ANY} if one may overflow. */
    Range plus(Range other) {
        return overflows(min, other.min) || overflows(max, other.max)
                ? ANY
                : new Range(min + other.min, max + other.max);
    }

    /** The differences, or {@link #ANY} if one may overflow. */
    Range minus(Range other) {
        return other.min == Long.MIN_VALUE ? ANY : plus(new Range(-other.max, -other.min));
    }

    /** The products, or {@link #ANY} if one may overflow. */
    Range times(Range other) {
        if (signedWidth() + other.signedWidth() > Long.SIZE) {
            return ANY;
        }
        return between(min * other.min, min * other.max).span(between(max * other.min, max * other.max));
    }

    private static Range between(long a, long b) {
        return new Range(Math.min(a, b), Math.max(a, b));
    }

    private static boolean overflows(long a, long b) {
        return ((a ^ (a + b)) & (b ^ (a + b))) < 0;
    }
}
