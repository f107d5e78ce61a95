package dev.inlay.processor.model;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How a part of a value turns into the bits of its spot. */
public sealed interface Encoding {
    /** The bytes of a string, as the elements of a sequence. */
    Element TEXT_BYTE = new Element(new Numeric(true, 0, 0), 8, 8);

    /**
     * A primitive in at most 64 bits, or a {@code BigInteger} in any number with no shift or bias. The spot holds
     * {@code (value >> shift) + bias}. A floating value is its raw bits, unsigned, and only there does the sum wrap.
     *
     * @param signed whether the spot is in two's complement
     */
    record Numeric(boolean signed, int shift, long bias) implements Encoding {
        /** The values of {@code value >> shift} that both {@code type} and {@code width} bits can hold. */
        public Interval steps(Primitive type, int width) {
            Interval held = type.isFloating()
                    ? Interval.ofWidth(width, false)
                    : Interval.ofWidth(width, signed)
                            .plus(BigInteger.valueOf(bias).negate());
            return held.intersect(stepsWithin(type.range()));
        }

        /** The values of {@code value >> shift} for the multiples of {@code 1 << shift} among {@code values}. */
        public Interval stepsWithin(Interval values) {
            return new Interval(
                    values.low().negate().shiftRight(shift).negate(),
                    values.high().shiftRight(shift));
        }
    }

    /**
     * An enum in at most 64 bits.
     *
     * @param codes the spot's bits for each ordinal; a constant that is missing cannot be stored
     */
    record Codes(SortedMap<Integer, BigInteger> codes) implements Encoding {
        public Codes {
            codes = Collections.unmodifiableSortedMap(new TreeMap<>(codes));
        }
    }

    /** The word of another layout. A wider spot has it in its low bits; a narrower one drops bits that no form uses. */
    record Nested(Layout layout) implements Encoding {}

    /**
     * A sequence of exactly {@code length} elements in the spot itself, or a string of at most that many bytes, filled
     * up with zeros.
     *
     * @param firstIsHigh whether the first element is the most significant
     * @param radix null if the elements lie side by side. Otherwise they are the digits of a number in this radix, the
     *     first the least significant, and that number is itself a {@link Digit}.
     */
    record Inline(
            int length,
            Element element,
            boolean firstIsHigh,
            @Nullable BigInteger radix) implements Encoding {
        public Inline(int length, Element element, boolean firstIsHigh) {
            this(length, element, firstIsHigh, null);
        }
    }

    /**
     * A sequence or string behind a pointer, whose bits are the spot. The target is a count, the elements from byte
     * {@code start} on, and zeros up to the alignment. An element's stride is whole bytes, at least one.
     */
    record Counted(Pointer pointer, int countBytes, int start, Element element, boolean bigEndian, Header header)
            implements Encoding {
        public Counted(Pointer pointer, int countBytes, int start, Element element, boolean bigEndian) {
            this(pointer, countBytes, start, element, bigEndian, Header.PLAIN);
        }
    }

    /**
     * What the count's bytes hold: {@code (n << shift) | tag}.
     *
     * @param granule 0 if {@code n} is the length. Otherwise {@code n} counts runs of this many bytes, a power of two, in
     *     which a string is followed by 1 to {@code granule} bytes: zeros, and last how many zeros there are.
     */
    record Header(int shift, int tag, int granule) {
        public static final Header PLAIN = new Header(0, 0, 0);
    }

    /**
     * A digit of a number in mixed radix, {@code (spot - base) / weight % radix}, which is {@code bits} bits in a flat
     * encoding. The digits of a form share the spot of its {@link Condition.Within}, which starts at {@code base}.
     */
    record Digit(BigInteger base, BigInteger weight, BigInteger radix, Encoding encoding, int bits)
            implements Encoding {}

    /** An element of a sequence: the low {@code bits} of an integer of {@code stride} bits. */
    record Element(Encoding encoding, int bits, int stride) {}
}
