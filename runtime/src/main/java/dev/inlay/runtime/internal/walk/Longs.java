package dev.inlay.runtime.internal.walk;

import java.util.Arrays;

/** A list of longs that is also a stack. */
final class Longs {
    private long[] items = new long[Capacity.FIRST];
    private int size;

    int size() {
        return size;
    }

    long get(int index) {
        return items[index];
    }

    void set(int index, long item) {
        items[index] = item;
    }

    void add(long item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, Capacity.after(size));
        }
        items[size++] = item;
    }

    /** Adds zeros until it is at least this long. */
    void extend(int least) {
        while (size < least) {
            add(0);
        }
    }

    void truncate(int newSize) {
        size = newSize;
    }

    /** The hash of the items from an index on. */
    long hash(long seed, int from) {
        return Hashes.of(seed, items, from, size);
    }

    /** Whether the items from {@code from} on are those of {@code other} from {@code start} to just below {@code end}. */
    boolean endsAs(int from, Longs other, int start, int end) {
        return Arrays.equals(items, from, size, other.items, start, end);
    }
}
