package dev.inlay.runtime.internal.walk;

/** Goes over the blocks of a value and makes nothing, so it needs two bits for a block and no more. */
public final class Survey extends Traversal {
    /** The kind of the marks of nodes that are no one block. */
    private static final long WORDS = -2;

    private final boolean checks;
    private final Marks visited = new Marks();
    private final Marks counted = new Marks();
    private final NodeTable words = new NodeTable();
    private long total;

    Survey(Node root, boolean checks) {
        super(root);
        this.checks = checks;
    }

    /** The bytes of all the blocks that were counted. */
    long total() {
        return total;
    }

    /** Whether the step is to check the node's content. If not, it is to {@link #count} its blocks. */
    public boolean checks() {
        return checks;
    }

    /** Counts a block, unless one of this size has been counted at this offset. */
    public void count(long offset, long bytes) {
        long mark = counted.ofOffset(bytes, offset);
        if (counted.get(mark) == Marks.NONE) {
            counted.raise(mark, Marks.DONE);
            total += bytes;
        }
    }

    /** As {@link #seen}, for a node of some form whose children all lie in or behind the block at an offset. */
    public boolean seenBlock(int form, long offset) {
        return seen(visited.ofOffset(step().kind(form), offset));
    }

    @Override
    public boolean seen() {
        return seen(visited.of(WORDS, numberIn(words)));
    }

    private boolean seen(long mark) {
        int state = visited.get(mark);
        if (state == Marks.OPEN) {
            throw cycle();
        }
        if (state == Marks.NONE) {
            visited.raise(mark, Marks.OPEN);
            open(mark);
        }
        return state == Marks.DONE;
    }

    @Override
    void close(long mark) {
        visited.raise(mark, Marks.DONE);
    }

    @Override
    public boolean exploring() {
        return true;
    }
}
