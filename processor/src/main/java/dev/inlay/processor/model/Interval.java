package dev.inlay.processor.model;

import java.math.BigInteger;

/** The integers from {@code low} to {@code high}, both included. It is empty when {@code low} is the greater. */
public record Interval(BigInteger low, BigInteger high) {
    public static Interval of(long low, long high) {
        return new Interval(BigInteger.valueOf(low), BigInteger.valueOf(high));
    }

    public static Interval of(BigInteger only) {
        return new Interval(only, only);
    }

    /** What {@code width} bits can hold. */
    public static Interval ofWidth(int width, boolean signed) {
        BigInteger count = BigInteger.ONE.shiftLeft(width);
        BigInteger low = signed ? count.shiftRight(1).negate() : BigInteger.ZERO;
        return new Interval(low, low.add(count).subtract(BigInteger.ONE));
    }

    public boolean isEmpty() {
        return low.compareTo(high) > 0;
    }

    public boolean isSingle() {
        return low.equals(high);
    }

    public BigInteger size() {
        return high.subtract(low).add(BigInteger.ONE).max(BigInteger.ZERO);
    }

    public boolean contains(BigInteger value) {
        return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
    }

    public boolean contains(Interval other) {
        return other.isEmpty() || (contains(other.low) && contains(other.high));
    }

    public Interval intersect(Interval other) {
        return new Interval(low.max(other.low), high.min(other.high));
    }

    public Interval plus(BigInteger offset) {
        return new Interval(low.add(offset), high.add(offset));
    }

    @Override
    public String toString() {
        return low + ".." + high;
    }
}
