package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array of longs, all 0 at first, for a table that is as large as the data. It leaves the Java heap when it would take
 * much of that, so that {@code -Xmx} does not limit the size of a file.
 */
final class Slab implements AutoCloseable {
    /** 64 MB, or a 32nd of the Java heap. */
    private static final long LONGEST_ARRAY =
            Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 32) / Long.BYTES;

    private static final long[] NONE = {};

    /** Empty once the items are in {@link #large}. */
    private long[] small = NONE;

    private MemorySegment large = MemorySegment.NULL;
    private @Nullable Heap owner;
    private long length;

    Slab(long length) {
        ensure(length);
    }

    long length() {
        return length;
    }

    long get(long index) {
        return index < small.length ? small[(int) index] : large.getAtIndex(ValueLayout.JAVA_LONG_UNALIGNED, index);
    }

    void set(long index, long item) {
        if (index < small.length) {
            small[(int) index] = item;
        } else {
            large.setAtIndex(ValueLayout.JAVA_LONG_UNALIGNED, index, item);
        }
    }

    /** Makes it at least this long. */
    void ensure(long least) {
        if (least > length) {
            resize(Math.max(least, 2 * length));
        }
    }

    private void resize(long longer) {
        if (longer <= LONGEST_ARRAY) {
            small = Arrays.copyOf(small, (int) longer);
        } else {
            Heap next = Heap.create(Math.multiplyExact(longer, Long.BYTES));
            large = next.segment().copyFrom(owner == null ? MemorySegment.ofArray(small) : large);
            close();
            owner = next;
        }
        length = longer;
    }

    @Override
    public void close() {
        small = NONE;
        if (owner != null) {
            owner.close();
        }
    }
}
