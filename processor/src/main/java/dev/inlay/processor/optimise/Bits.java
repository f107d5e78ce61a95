package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says of each bit of an integer, widened to a long, that it is 0, that it is 1, or which bit of which other value it
 * is. So however a field was gathered and extended, its bits can be traced to where they lie.
 *
 * <p>For example, {@code (int) word >> 20} is two runs: bits 11:0 are those of {@code word} moved by −20, and bits
 * 63:12 are all its bit 31.
 *
 * @param runs do not overlap each other or {@code ones}; a bit that is in none is 0
 */
record Bits(long ones, List<Run> runs) {
    /** Bits that come from one source in one way. */
    sealed interface Run {
        Expr source();

        /** Where the bits are, in the value that they make up. */
        long mask();

        /** Which bit of the source stands at a position of the mask. */
        int sourceBit(int position);

        /** The same bits, moved up by {@code distance} and cut to the positions of {@code newMask}. */
        Run moved(int distance, long newMask);
    }

    /** Bits of the source, each {@code shift} places higher than it was. */
    record Shifted(Expr source, int shift, long mask) implements Run {
        @Override
        public int sourceBit(int position) {
            return position - shift;
        }

        @Override
        public Run moved(int distance, long newMask) {
            return new Shifted(source, shift + distance, newMask);
        }
    }

    /** Copies of one bit of the source. */
    record Spread(Expr source, int bit, long mask) implements Run {
        @Override
        public int sourceBit(int position) {
            return bit;
        }

        @Override
        public Run moved(int distance, long newMask) {
            return new Spread(source, bit, newMask);
        }
    }

    static Bits constant(long value) {
        return new Bits(value, List.of());
    }

    /** A value of which no more is known than its range. */
    static Bits of(Expr source, Range range) {
        Bits whole = new Bits(0, List.of(new Shifted(source, 0, -1)));
        return range.isNatural() ? whole.and(low(range.signedWidth() - 1)) : whole.signExtend(range.signedWidth());
    }

    /** A mask of the lowest 0 to 64 bits. */
    static long low(int width) {
        return width == Long.SIZE ? -1 : ~(-1L << width);
    }

    /** {@code value} moved up, or down for a negative distance, with zeros coming in. */
    static long move(long value, int distance) {
        return distance >= 0 ? value << distance : value >>> -distance;
    }

    /** The bits that may be 1. */
    long possible() {
        long possible = ones;
        for (Run run : runs) {
            possible |= run.mask();
        }
        return possible;
    }

    /** Whether a number has the bits that are known. */
    boolean admits(long value) {
        return (value & ~possible()) == 0 && (value & ones) == ones;
    }

    Bits and(long mask) {
        return moved(0, mask);
    }

    Bits moved(int distance) {
        return moved(distance, -1);
    }

    private Bits moved(int distance, long mask) {
        List<Run> kept = new ArrayList<>(runs.size());
        for (Run run : runs) {
            long positions = move(run.mask(), distance) & mask;
            if (positions != 0) {
                kept.add(run.moved(distance, positions));
            }
        }
        return new Bits(move(ones, distance) & mask, kept);
    }

    /** The low {@code width} bits, with the highest of them repeated above. */
    Bits signExtend(int width) {
        if (width == Long.SIZE) {
            return this;
        }
        Bits kept = and(low(width));
        Run sign = runAt(width - 1);
        return kept.or(
                sign == null
                        ? constant(((ones >>> (width - 1)) & 1) == 0 ? 0 : ~low(width))
                        : new Bits(0, List.of(new Spread(sign.source(), sign.sourceBit(width - 1), ~low(width)))));
    }

    /** Whether no bit is unknown in both, so that {@link #or} can tell each bit's source. */
    boolean isApartFrom(Bits other) {
        return (possible() & other.possible() & ~(ones | other.ones)) == 0;
    }

    /** The bits of both, which are {@linkplain #isApartFrom apart}. */
    Bits or(Bits other) {
        List<Run> joined = new ArrayList<>(runs);
        for (Run run : other.runs) {
            int twin = 0;
            while (twin < joined.size()
                    && !joined.get(twin).moved(0, run.mask()).equals(run)) {
                twin++;
            }
            if (twin < joined.size()) {
                joined.set(twin, run.moved(0, run.mask() | joined.get(twin).mask()));
            } else {
                joined.add(run);
            }
        }
        long allOnes = ones | other.ones;
        return new Bits(allOnes, new Bits(0, joined).and(~allOnes).runs);
    }

    /** The fewest low bits of which the value is the sign extension, where its sign is unknown; else 64. */
    int signedWidth() {
        if (!(runAt(Long.SIZE - 1) instanceof Spread top)) {
            return Long.SIZE;
        }
        int width = Long.SIZE + 1 - Long.numberOfLeadingZeros(~top.mask());
        while (width > 1 && isSign(width - 2, top)) {
            width--;
        }
        return width;
    }

    private boolean isSign(int position, Spread top) {
        Run run = runAt(position);
        return run != null
                && run.sourceBit(position) == top.bit()
                && run.source().equals(top.source());
    }

    Range range() {
        long possible = possible();
        return possible >= 0 || ones < 0 ? new Range(ones, possible) : Range.ofWidth(signedWidth(), true);
    }

    @Nullable
    Run runAt(int position) {
        for (Run run : runs) {
            if (((run.mask() >>> position) & 1) != 0) {
                return run;
            }
        }
        return null;
    }
}
