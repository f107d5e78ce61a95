package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.internal.Memory;
import dev.inlay.runtime.internal.Wtf8;
import org.jspecify.annotations.Nullable;

/** Goes over the blocks of a value and makes nothing, so it needs two bits for a block and no more. */
public final class Survey extends Traversal implements AutoCloseable {
    /** The kind of the marks of nodes that are no one block. */
    private static final long WORDS = -2;

    private final boolean checks;
    private final Marks visited = new Marks();

    /** The blocks that were counted, or else the long ones that were checked. */
    private final Marks handled = new Marks();

    private final NodeTable words = new NodeTable();
    private long total;

    /** The last leaf. Half the nodes of a tree are leaves, and mostly the same one. */
    private @Nullable Step leafStep;

    private long leafWord;

    Survey(Start root, boolean checks) {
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
        if (handled.raise(handled.ofOffset(bytes, offset), Marks.DONE) == Marks.NONE) {
            total += bytes;
        }
    }

    /**
     * Whether the step has yet to check a long block, which would be too slow to check for each pointer to it.
     *
     * @param block tells apart the blocks of all the step's forms
     */
    public boolean isUnchecked(int block, long offset, long bytes) {
        if (handled.raise(handled.ofOffset(step().kind(block), offset), Marks.DONE) != Marks.NONE) {
            return false;
        }
        spans(step().kind(block + 1), bytes);
        return true;
    }

    /** Checks the bytes of a string, which are known to be in bounds. */
    public void checkText(long offset, int length) {
        Wtf8.check(Memory.segment(heap()), offset, length);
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
        int state = visited.raise(mark, Marks.OPEN);
        if (state == Marks.OPEN) {
            throw cycle();
        }
        if (state == Marks.NONE) {
            open(mark);
        }
        return state == Marks.DONE;
    }

    @Override
    void reach(Step next, long childWord, @Nullable Object childObject) {
        if (childWord != leafWord || !next.equals(leafStep)) {
            super.reach(next, childWord, childObject);
        }
    }

    @Override
    void visited(boolean isLeaf) {
        if (isLeaf && objectOrNull() == null) {
            leafStep = step();
            leafWord = word();
        }
    }

    @Override
    void close(long mark) {
        visited.raise(mark, Marks.DONE);
    }

    @Override
    public boolean exploring() {
        return true;
    }

    @Override
    public void close() {
        visited.close();
        handled.close();
    }
}
