package dev.inlay.runtime.internal.walk;

/** Two bits for each of some numbers that mostly come in clusters, such as the offsets of blocks. */
final class Marks {
    static final int NONE = 0;
    static final int OPEN = 1;
    static final int DONE = 3;

    /** A page has the marks of 2 to this power neighbours. */
    private static final int PAGE_SHIFT = 7;

    /** A long has the marks of 2 to this power neighbours. */
    private static final int LONG_SHIFT = 5;

    private final NodeTable pages = new NodeTable();
    private final Longs bits = new Longs();
    private long lastKind = -1;
    private long lastPage;
    private long lastStart;

    /** Where the mark of an offset is. Those of multiples of eight lie densely. */
    long ofOffset(long kind, long offset) {
        return of(kind, Long.rotateRight(offset, 3));
    }

    /** Where the mark of a number is. */
    long of(long kind, long number) {
        long page = number >>> PAGE_SHIFT;
        if (page != lastPage || kind != lastKind) {
            turnTo(kind, page);
        }
        return lastStart + (number & ((1 << PAGE_SHIFT) - 1));
    }

    private void turnTo(long kind, long page) {
        lastKind = kind;
        lastPage = page;
        lastStart = (long) pages.number(kind, page, null) << PAGE_SHIFT;
        while (bits.size() < (lastStart + (1 << PAGE_SHIFT)) >>> LONG_SHIFT) {
            bits.add(0);
        }
    }

    int get(long mark) {
        return (int) (bits.get((int) (mark >>> LONG_SHIFT)) >>> (2 * mark)) & DONE;
    }

    /** Moves a mark on, from none to open to done. */
    void raise(long mark, int state) {
        int index = (int) (mark >>> LONG_SHIFT);
        bits.set(index, bits.get(index) | (long) state << (2 * mark));
    }
}
