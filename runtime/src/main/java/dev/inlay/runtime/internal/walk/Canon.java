package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the canonical copy of verified values: the one that depends on nothing but the values. Each block is written as
 * soon as its children are, and taken back if an equal one is there already. So {@code Both(x, x)} and {@code Both(x,
 * copy of x)} come out the same, with one {@code x}.
 *
 * <p>A table of all the nodes would be larger than the data, so a node is remembered only once it has been walked in
 * vain: at some cost, and without adding a block. A tree then needs no table, and a shared node is walked twice at most,
 * unless that is cheap.
 */
public final class Canon extends Traversal implements Copier, AutoCloseable {
    /** What walking a node in vain must cost for it to be remembered. A node costs 1, and so do 64 bytes. */
    private static final long DEAR = 16;

    private record Key(Step step, long word, @Nullable Object wide) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && step.equals(that.step)
                    && word == that.word
                    && Wide.same(wide, that.wide);
        }

        @Override
        public int hashCode() {
            long bits = wide == null ? word : Wide.hash(wide);
            return Long.hashCode(Hashes.mix(Hashes.mix(Hashes.SECRET, step.kind(0)), bits));
        }
    }

    /** An open node, with how many blocks there were and how much had been spent when it was opened. */
    private record Frame(Key node, long blocks, long spent) {}

    private final Heap target;
    private final BlockSet blocks;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Map<Key, long[]> remembered = new HashMap<>();

    /** The results of the children so far of each open node. A wide one has its length in front. */
    private final Longs results = new Longs();

    private boolean exploring = true;
    private int taken;
    private int firstResult;
    private long spent;

    Canon(Start root, Heap target) {
        super(root);
        this.target = target;
        this.blocks = new BlockSet(target);
    }

    /** The word of a root's copy. */
    long[] copy(Start root) {
        results.truncate(0);
        traverse(root);
        taken = 0;
        return results.size() == 1 ? new long[] {takeWord()} : takeWords();
    }

    @Override
    public boolean seen() {
        if (!exploring) {
            return false;
        }
        spent++;
        Key node = new Key(step(), word(), objectOrNull());
        long[] known = remembered.isEmpty() ? null : remembered.get(node);
        if (known == null) {
            frames.push(new Frame(node, blocks.size(), spent));
            open(results.size());
            return false;
        }
        for (long word : known) {
            results.add(word);
        }
        return true;
    }

    @Override
    void visited(boolean isLeaf) {
        reverseChildren();
    }

    @Override
    void close(long ticket) {
        Frame frame = frames.pop();
        Key node = frame.node();
        firstResult = (int) ticket;
        taken = firstResult;
        exploring = false;
        visit(node.step(), node.word(), node.wide());
        exploring = true;
        if (blocks.size() > frame.blocks()) {
            return;
        }
        if (spent - frame.spent() >= DEAR) {
            taken = firstResult;
            remembered.put(node, take(results.size() - firstResult));
            spent = frame.spent();
        }
    }

    @Override
    public boolean exploring() {
        return exploring;
    }

    /** Verifying has seen to it that sequences do not overlap, and here one may be read twice. */
    @Override
    public void spans(long bytes) {}

    @Override
    public long takeWord() {
        if (taken == results.size()) {
            throw changed();
        }
        return results.get(taken++);
    }

    @Override
    public long[] takeWords() {
        return take(takeWord());
    }

    private long[] take(long count) {
        if (count < 0 || count > results.size() - taken) {
            throw changed();
        }
        long[] words = new long[(int) count];
        for (int i = 0; i < words.length; i++) {
            words[i] = takeWord();
        }
        return words;
    }

    @Override
    public void giveWord(long result) {
        results.truncate(firstResult);
        results.add(result);
    }

    @Override
    public void giveWords(long[] result) {
        giveWord(result.length);
        for (long word : result) {
            results.add(word);
        }
    }

    @Override
    public Heap target() {
        return target;
    }

    /** Sources are not told apart: a block that is copied again is found by {@link #settle}. */
    @Override
    public int source(int shape, long offset) {
        return 0;
    }

    @Override
    public long copyOf(int source) {
        return 0;
    }

    @Override
    public void copied(int source, long pointer) {}

    @Override
    public long settle(long pointer, long bytes, int align) {
        spent += bytes / 64;
        return pointer - blocks.settle(bytes, align) / align;
    }

    @Override
    public void close() {
        blocks.close();
    }
}
