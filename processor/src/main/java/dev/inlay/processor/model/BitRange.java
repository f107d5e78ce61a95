package dev.inlay.processor.model;

import java.math.BigInteger;

/** {@code width} neighbouring bits, the least significant of which is bit {@code low}. */
public record BitRange(int low, int width) {
    public BitRange {
        if (low < 0 || width <= 0) {
            throw new IllegalArgumentException(width + " bits from bit " + low);
        }
    }

    /** The most significant bit. */
    public int high() {
        return low + width - 1;
    }

    public BigInteger mask() {
        return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE).shiftLeft(low);
    }

    @Override
    public String toString() {
        return width == 1 ? Integer.toString(low) : high() + ":" + low;
    }
}
