package dev.inlay.tests.property.model;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;

/** The integers from {@code low} to {@code high}, both included. */
public record Span(BigInteger low, BigInteger high) {
    public static Span ofWidth(int width, boolean signed) {
        BigInteger low = signed ? ONE.shiftLeft(width - 1).negate() : BigInteger.ZERO;
        return new Span(low, low.add(ONE.shiftLeft(width)).subtract(ONE));
    }

    /** The low bits of a number in two's complement. */
    public static BigInteger wrap(BigInteger number, int width) {
        return number.mod(ONE.shiftLeft(width));
    }

    public boolean contains(BigInteger number) {
        return low.compareTo(number) <= 0 && number.compareTo(high) <= 0;
    }

    public boolean isEmpty() {
        return low.compareTo(high) > 0;
    }
}
