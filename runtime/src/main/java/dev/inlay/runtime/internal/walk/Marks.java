package dev.inlay.runtime.internal.walk;

/** Two bits for each of some numbers that mostly come in clusters, such as the offsets of blocks. */
final class Marks implements AutoCloseable {
    static final int NONE = 0;
    static final int OPEN = 1;
    static final int DONE = 3;

    /** A page has the marks of 2 to this power neighbours. */
    private static final int PAGE_SHIFT = 12;

    /** A long has the marks of 2 to this power neighbours. */
    private static final int LONG_SHIFT = 5;

    /** The last pages of a few kinds are remembered, since a walk goes to and fro between kinds. */
    private static final int RECENT = 4;

    private final NodeTable pages = new NodeTable();
    private final Slab bits = new Slab(0);
    private final long[] recentKinds = {-1, -1, -1, -1};
    private final long[] recentPages = new long[RECENT];
    private final long[] recentStarts = new long[RECENT];

    /** Where the mark of an offset is. Those of multiples of four lie densely. */
    long ofOffset(long kind, long offset) {
        return of(kind, Long.rotateRight(offset, 2));
    }

    /** Where the mark of a number is. */
    long of(long kind, long number) {
        long page = number >>> PAGE_SHIFT;
        int slot = Long.hashCode(kind) & (RECENT - 1);
        if (page != recentPages[slot] || kind != recentKinds[slot]) {
            turnTo(slot, kind, page);
        }
        return recentStarts[slot] + (number & ((1 << PAGE_SHIFT) - 1));
    }

    private void turnTo(int slot, long kind, long page) {
        long start = (long) pages.number(kind, page, null) << PAGE_SHIFT;
        bits.ensure((start + (1 << PAGE_SHIFT)) >>> LONG_SHIFT);
        recentKinds[slot] = kind;
        recentPages[slot] = page;
        recentStarts[slot] = start;
    }

    /** Moves a mark on, from none to open to done but never back, and gives what it was. */
    int raise(long mark, int state) {
        long neighbours = bits.get(mark >>> LONG_SHIFT);
        bits.set(mark >>> LONG_SHIFT, neighbours | (long) state << (2 * mark));
        return (int) (neighbours >>> (2 * mark)) & DONE;
    }

    @Override
    public void close() {
        bits.close();
    }
}
