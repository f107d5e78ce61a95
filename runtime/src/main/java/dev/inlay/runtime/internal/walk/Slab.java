package dev.inlay.runtime.internal.walk;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array of longs, all 0 at first, for a table that is as large as the data. It leaves the Java heap when it gets large,
 * so that {@code -Xmx} does not limit the size of a file. Only the thread that made it may use it.
 */
final class Slab implements AutoCloseable {
    private static final int LONGEST_ARRAY = 1 << 18;

    private long[] small = {};
    private MemorySegment large = MemorySegment.NULL;
    private @Nullable Arena arena;

    Slab(long length) {
        ensure(length);
    }

    long length() {
        return arena == null ? small.length : large.byteSize() / Long.BYTES;
    }

    long get(long index) {
        return arena == null ? small[(int) index] : large.getAtIndex(ValueLayout.JAVA_LONG, index);
    }

    void set(long index, long item) {
        if (arena == null) {
            small[(int) index] = item;
        } else {
            large.setAtIndex(ValueLayout.JAVA_LONG, index, item);
        }
    }

    /** Makes it at least this long. */
    void ensure(long length) {
        if (length > length()) {
            resize(Math.max(length, 2 * length()));
        }
    }

    @SuppressWarnings("MustBeClosedChecker") // The slab holds the arena, and close closes it.
    private void resize(long length) {
        if (length <= LONGEST_ARRAY) {
            small = Arrays.copyOf(small, (int) length);
            return;
        }
        Arena next = Arena.ofConfined();
        MemorySegment larger = next.allocate(ValueLayout.JAVA_LONG, length);
        larger.copyFrom(arena == null ? MemorySegment.ofArray(small) : large);
        close();
        large = larger;
        arena = next;
    }

    @Override
    public void close() {
        small = new long[0];
        if (arena != null) {
            arena.close();
            arena = null;
        }
    }
}
