package dev.inlay.runtime.internal.walk;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object that a {@link Reader} is told in one piece. An array counts by its content. */
record Leaf(Object value) implements Token {
    /** About how much work it is to read. */
    int size() {
        return value instanceof String text ? text.length() : value.getClass().isArray() ? Array.getLength(value) : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Leaf that && Objects.deepEquals(value, that.value);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(new Object[] {value});
    }
}
