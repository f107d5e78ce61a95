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
        int width, BigInteger limit, int align, @Nullable Niche niche, Pointers pointers) {
    /**
     * The pointers in some bits.
     *
     * @param ofCompact whether {@code COMPACT} has put one in some value
     * @param always whether every value has one, so that the bits are never all zero
     */
    record Pointers(boolean ofCompact, boolean always) {
        static final Pointers NONE = new Pointers(false, false);

        /** Those of two parts side by side. */
        Pointers beside(Pointers other) {
            return new Pointers(ofCompact || other.ofCompact, always || other.always);
        }

        /** Those of two variants that share their bits. */
        Pointers or(Pointers other) {
            return new Pointers(ofCompact || other.ofCompact, always && other.always);
        }
    }

    /** The {@code bytes} from byte {@code offset} on never hold any of {@code count} numbers from {@code first} up. */
    record Niche(int offset, int bytes, BigInteger first, BigInteger count) {
        /** The numbers from {@code first} to the greatest that fits the first bytes, if there are any. */
        static @Nullable Niche from(BigInteger first, int bytes) {
            BigInteger count = BigInteger.ONE.shiftLeft(bytes * Byte.SIZE).subtract(first);
            return count.signum() > 0 ? new Niche(0, bytes, first, count) : null;
        }

        Niche movedBy(int distance) {
            return new Niche(offset + distance, bytes, first, count);
        }

        /** What is left once some numbers are taken. */
        @Nullable
        Niche without(BigInteger taken) {
            return count.compareTo(taken) > 0
                    ? new Niche(offset, bytes, first.add(taken), count.subtract(taken))
                    : null;
        }
    }

    /** Bits that may hold any number. */
    static Room full(int width) {
        return below(BigInteger.ONE.shiftLeft(width), width);
    }

    /** Bits that hold a number below a limit. They are aligned as an array of the widest integers that fill them. */
    static Room below(BigInteger limit, int width) {
        int bytes = Math.ceilDiv(width, Byte.SIZE);
        return new Room(width, limit, Math.clamp(Integer.lowestOneBit(bytes), 1, Long.BYTES), null, Pointers.NONE);
    }

    /** The whole bytes of a C or Rust value. */
    static Room ofBytes(int bytes, int align, @Nullable Niche niche) {
        return new Room(bytes * Byte.SIZE, BigInteger.ONE.shiftLeft(bytes * Byte.SIZE), align, niche, Pointers.NONE);
    }

    /** The fewest bits that can number {@code count} things. */
    static int bitsFor(BigInteger count) {
        return count.subtract(BigInteger.ONE).bitLength();
    }

    static int bitsFor(int count) {
        return bitsFor(BigInteger.valueOf(count));
    }

    Room with(Pointers other) {
        return new Room(width, limit, align, niche, other);
    }

    /** The room of some copies of it, side by side. The one on top decides the limit. */
    Room times(int count) {
        int total = width * count;
        return count == 0
                ? new Room(0, BigInteger.ONE, align, null, Pointers.NONE)
                : new Room(total, limit.shiftLeft(total - width), align, niche, pointers);
    }

    boolean hasPointer() {
        return pointers.ofCompact();
    }

    /** Whether its bits may hold any number. */
    boolean isFull() {
        return limit.bitLength() > width;
    }

    /** How many values Rust's niche has. */
    BigInteger nicheSize() {
        return niche == null ? BigInteger.ZERO : niche.count();
    }

    int bytes() {
        return Math.ceilDiv(width, Byte.SIZE);
    }
}
