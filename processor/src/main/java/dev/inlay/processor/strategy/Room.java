package dev.inlay.processor.strategy;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a word or a part takes, and what it leaves free.
 *
 * @param width the low bits that matter
 * @param limit read as a number, those bits are always below it
 * @param align the alignment in bytes that a C or Rust struct gives it
 * @param niche the unused values that Rust would know of
 */
record Room(
        int width, BigInteger limit, int align, @Nullable Niche niche) {
    /** The {@code bytes} from byte {@code offset} on never hold any of {@code count} numbers from {@code first} up. */
    record Niche(int offset, int bytes, BigInteger first, BigInteger count) {
        /** The numbers from {@code first} to the greatest that fits, if there are any. */
        static @Nullable Niche from(BigInteger first, int offset, int bytes) {
            BigInteger count = BigInteger.ONE.shiftLeft(bytes * Byte.SIZE).subtract(first);
            return count.signum() > 0 ? new Niche(offset, bytes, first, count) : null;
        }

        Niche movedBy(int distance) {
            return new Niche(offset + distance, bytes, first, count);
        }
    }

    /** Bits that may hold any number. */
    static Room full(int width) {
        return below(BigInteger.ONE.shiftLeft(width), width);
    }

    /** Bits that hold a number below a limit. They are aligned as an array of the widest integers that fill them. */
    static Room below(BigInteger limit, int width) {
        int bytes = Math.ceilDiv(width, Byte.SIZE);
        return new Room(width, limit, Math.clamp(Integer.lowestOneBit(bytes), 1, Long.BYTES), null);
    }

    /** The fewest bits that can number {@code count} things. */
    static int bitsFor(BigInteger count) {
        return count.subtract(BigInteger.ONE).bitLength();
    }

    int bytes() {
        return Math.ceilDiv(width, Byte.SIZE);
    }
}
