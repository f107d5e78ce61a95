package dev.inlay.processor.strategy;

import java.util.Locale;

/**
 * Which bits of a word the values of a type need, in the words of Double-Ended Bit-Stealing.
 *
 * @param isSingle whether the type has one variant, and is stored as that variant's argument
 */
record Boxity(Kind kind, boolean isSingle) {
    /** From the fewest bits to the most. */
    enum Kind {
        /** A pointer, which leaves both ends free. */
        BOX,
        /** A small number, such as a constant or a narrowed integer, which leaves the high bits free. */
        ENUM,
        /** Low-unboxed: a pointer, or a tag with bit 0 set. It leaves the high bits free. */
        LUB,
        /** High-unboxed: any bits at all. */
        HUB
    }

    static Boxity of(Kind kind) {
        return new Boxity(kind, false);
    }

    @Override
    public String toString() {
        return (isSingle ? "single " : "") + kind.name().toLowerCase(Locale.ROOT);
    }
}
