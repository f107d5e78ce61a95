package dev.inlay.tests.property.model;

import java.math.BigInteger;
import java.util.List;

/** The type of a component, with what {@code @Bits} and {@code @Length} say about the values that it can hold. */
public sealed interface Type permits Type.Numeric, Type.Enumerated, Type.Text, Type.Sequence, Data {
    /** The length of a string or sequence that has a count in memory. */
    int COUNTED = -1;

    /** Whether it lies behind a pointer even without {@code @Ptr}. */
    default boolean isCounted() {
        return (this instanceof Text text && text.length() == COUNTED)
                || (this instanceof Sequence sequence && sequence.length() == COUNTED);
    }

    /** What it holds inside all its sequences. */
    default Type core() {
        return this instanceof Sequence sequence ? sequence.element().core() : this;
    }

    /** A number, of which {@code width} bits hold {@code (value >> shift) + bias}. */
    record Numeric(Kind kind, int width, boolean signed, int shift, long bias) implements Type {
        public static Numeric natural(Kind kind) {
            return new Numeric(kind, kind.bits(), false, 0, 0);
        }

        /** The values of {@code value >> shift} that fit. */
        public Span steps() {
            Span java = new Span(
                    kind.span().low().shiftRight(shift), kind.span().high().shiftRight(shift));
            if (kind.isFloating()) {
                return java;
            }
            Span held = Span.ofWidth(width, signed || (kind.isSigned() && width >= kind.bits()));
            BigInteger addend = BigInteger.valueOf(bias);
            return new Span(
                    java.low().max(held.low().subtract(addend)),
                    java.high().min(held.high().subtract(addend)));
        }
    }

    /** An enum, whose constants are {@code K0}, {@code K1} and so on. */
    record Enumerated(String name, List<Long> codes, int width) implements Type {
        public int naturalWidth() {
            return codes.stream()
                    .mapToInt(code -> BigInteger.valueOf(code).bitLength())
                    .max()
                    .orElseThrow();
        }

        public Enumerated inBits(int bits) {
            return new Enumerated(name, codes, bits);
        }
    }

    /** A string. */
    record Text(int length) implements Type {}

    /** An array or a list. */
    record Sequence(Type element, boolean isList, int length) implements Type {}
}
