package dev.inlay.processor.model;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some bits of a form, read as one unsigned integer. A spot with no pieces holds a type with one value.
 *
 * @param block where they lie; null for the word
 * @param pieces most significant first
 */
public record Spot(@Nullable Block block, List<BitRange> pieces) {
    public Spot {
        pieces = List.copyOf(pieces);
    }

    /** Bits of the word. */
    public static Spot inWord(BitRange... pieces) {
        return new Spot(null, List.of(pieces));
    }

    public int width() {
        return pieces.stream().mapToInt(BitRange::width).sum();
    }

    /** The bits of the word or block that it takes. */
    public BigInteger mask() {
        return pieces.stream().map(BitRange::mask).reduce(BigInteger.ZERO, BigInteger::or);
    }

    /** The word or block that has {@code value} here and zeros elsewhere. */
    public BigInteger deposit(BigInteger value) {
        BigInteger result = BigInteger.ZERO;
        BigInteger rest = value;
        for (BitRange piece : pieces.reversed()) {
            result = result.or(rest.shiftLeft(piece.low()).and(piece.mask()));
            rest = rest.shiftRight(piece.width());
        }
        return result;
    }
}
