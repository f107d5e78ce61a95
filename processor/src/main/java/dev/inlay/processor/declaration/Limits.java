package dev.inlay.processor.declaration;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;

/** The stated limits of types and layouts. */
public final class Limits {
    /** The bits of a word, or of a block that is not a sequence's. */
    public static final int WIDTH = 65_536;

    /** The alignment of a block, in bytes. */
    public static final int ALIGNMENT = 4096;

    /** The variants of a type, and the forms of a layout. */
    public static final int VARIANTS = 2048;

    /**
     * The components of all of a type's variants, with {@link #VARIANT_WEIGHT} more for each variant. One of these takes
     * some seven of the 65,535 constants that the generated class may have.
     */
    public static final int MEMBERS = 8192;

    public static final int VARIANT_WEIGHT = 3;

    /** How deep sealed interfaces nest in a hierarchy, and layouts in one word. */
    public static final int NESTING = 64;

    /** The names that it takes to spell a type with its arguments. */
    public static final int TYPE_SIZE = 64;

    private Limits() {}

    /** Gives back a number of bits that is within the limit. */
    public static int requireWidth(long bits, String what, Origin origin) {
        if (bits > WIDTH) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    origin,
                    what + " needs " + bits + " bits, but a word or a block has at most " + WIDTH
                            + "; put large parts behind @Ptr, or in an array without @Length");
        }
        return (int) bits;
    }

    /** The refusal of a component whose word holds too many others, one inside the next. */
    public static Refusal tooDeep(String component, Origin origin) {
        return new Refusal(
                ErrorCode.LIMIT,
                origin,
                "more than " + NESTING + " layouts lie one inside the other at " + component
                        + "; put one of them behind @Ptr");
    }
}
