package dev.inlay.processor.model;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Something that the bits of a form always satisfy. Bits read as the form whose conditions all hold. */
public sealed interface Condition {
    /** The bits that it looks at. */
    default Stream<Spot> spots() {
        return switch (this) {
            case Constant constant -> Stream.of(constant.spot());
            case Within within -> Stream.of(within.spot());
            case Filler filler -> Stream.of(filler.spot());
            case Unlike unlike -> unlike.constants().stream().map(Constant::spot);
        };
    }

    /** Constant bits: the spot holds {@code value}, which is not negative. A constructor writes them. */
    record Constant(Spot spot, BigInteger value) implements Condition {}

    /**
     * The spot holds one of some numbers, whose {@linkplain Encoding.Digit digits} are the fragments. Every form of the
     * layout then has one condition, which is this or a constant, on the same spot.
     */
    record Within(Spot spot, Interval numbers) implements Condition {}

    /**
     * Unused bits that a constructor writes as ones, since zeros there would break an {@link Unlike}. This is the one
     * condition that a reader does not test.
     */
    record Filler(Spot spot) implements Condition {}

    /**
     * The constants do not all hold. This is how an {@code otherwise} variant leaves room for a sibling; a constructor
     * refuses a value that would break it.
     *
     * @param sibling the name of what such bits would read as
     */
    record Unlike(String sibling, List<Constant> constants) implements Condition {
        public Unlike {
            constants = List.copyOf(constants);
        }
    }
}
