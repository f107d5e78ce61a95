package dev.inlay.processor.model;

/**
 * Numbers the floating values in the order of {@link Double#compare}, so that patterns treat them as integers: −0.0 is
 * just below 0.0, and every NaN is one value above infinity.
 */
public final class FloatOrder {
    private FloatOrder() {}

    /** The key of a value of the floating type {@code type}. */
    public static long key(Primitive type, double value) {
        long bits = type == Primitive.FLOAT ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
        return flip(type, bits);
    }

    /** The value with a key. */
    public static double value(Primitive type, long key) {
        long bits = flip(type, key);
        return type == Primitive.FLOAT ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }

    /** The keys from negative infinity to NaN. No value has one between infinity's and NaN's. */
    public static Interval keys(Primitive type) {
        return Interval.of(key(type, Double.NEGATIVE_INFINITY), key(type, Double.NaN));
    }

    private static long flip(Primitive type, long bits) {
        return bits < 0 ? bits ^ type.range().high().shiftRight(1).longValue() : bits;
    }
}
