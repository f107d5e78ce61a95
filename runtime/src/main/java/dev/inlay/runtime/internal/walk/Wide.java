package dev.inlay.runtime.internal.walk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A word of more than 64 bits. It is the only object of a node that counts by its content. */
final class Wide {
    final long[] words;

    Wide(long[] words) {
        this.words = words;
    }

    /** Whether the objects of two nodes are the same. */
    @SuppressWarnings("ReferenceEquality") // Sharing among plain objects is their identity.
    static boolean same(@Nullable Object left, @Nullable Object right) {
        return left == right || (left instanceof Wide a && right instanceof Wide b && Arrays.equals(a.words, b.words));
    }

    /** A hash that agrees with {@link #same}. */
    static long hash(Object object) {
        return object instanceof Wide wide
                ? Hashes.of(Hashes.SECRET, wide.words, 0, wide.words.length)
                : System.identityHashCode(object);
    }
}
