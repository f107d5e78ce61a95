package dev.inlay.runtime.internal.walk;

/**
 * Is told a value as its source type has it, so that equal values sound the same whatever their forms. A child that the
 * step reaches stands in its place among these calls.
 *
 * <p>{@code Cons(1, rest)} is {@code variant(1, "Cons[head=|, tail=|]")}, {@code number(1)}, the child, and {@code end()}.
 */
public sealed interface Reader permits Digest, Tokens {
    /** Whether the value is to be shown. A part may then be told as any object whose {@code toString} shows it. */
    boolean prints();

    /**
     * Starts a variant.
     *
     * @param template how the record prints, with a bar for each component
     */
    void variant(int index, String template);

    /** Starts a list or an array of objects, and gives the number of its elements that are wanted. */
    int sequence(int length);

    /** Ends a variant or a sequence. */
    void end();

    /** An integer, or the ordinal of an enum constant. */
    void number(long value);

    /** A string, a {@code BigInteger} or an array of primitives. */
    void leaf(Object value);

    /** A boolean. */
    default void scalar(boolean value) {
        either(value ? 1 : 0, value);
    }

    /** A character. */
    default void scalar(char value) {
        either(value, value);
    }

    /** A float. All NaNs are equal. */
    default void scalar(float value) {
        either(Float.floatToIntBits(value), value);
    }

    /** A double. All NaNs are equal. */
    default void scalar(double value) {
        either(Double.doubleToLongBits(value), value);
    }

    /** An enum constant. */
    default void scalar(Enum<?> value) {
        @SuppressWarnings("EnumOrdinal") // Steps that cannot name the enum tell its ordinal.
        int ordinal = value.ordinal();
        either(ordinal, value);
    }

    private void either(long number, Object shown) {
        if (prints()) {
            leaf(shown);
        } else {
            number(number);
        }
    }
}
