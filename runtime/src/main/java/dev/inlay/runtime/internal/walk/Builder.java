package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.internal.Memory;
import java.util.List;

/**
 * A graph whose results are words that point into a target heap. All nodes are explored before any is finished, so that they
 * can be {@linkplain Placement placed}. If it fails, the heap is left as it was.
 */
public final class Builder extends Graph implements Copier {
    private final Heap target;
    private final NodeTable sources = new NodeTable();
    private final Longs copies = new Longs();
    private final Edges edges = new Edges();

    /** The step of each node. A leaf has none, as it is finished already. */
    private final References<Step> steps = new References<>();

    private int lastLeaf = -1;

    Builder(Start root, Heap target) {
        super(root);
        this.target = target;
    }

    /** Builds some values, and gives their numbers. */
    Ints build(List<Start> roots) {
        long mark = Memory.limit(target);
        Ints numbers = new Ints();
        roots.forEach(root -> numbers.add(explore(root)));
        try {
            Placement placement = new Placement(edges, this::write);
            for (int i = 0; i < numbers.size(); i++) {
                placement.place(numbers.get(i));
            }
            return numbers;
        } catch (RuntimeException | Error failure) {
            Memory.release(target, mark);
            throw failure;
        }
    }

    @Override
    void explored(int node, Step step, Ints children, int from) {
        steps.set(node, step);
        edges.define(node, children, from);
    }

    private void write(int node) {
        Step step = steps.get(node);
        if (step != null) {
            for (int k = edges.count(node) - 1; k >= 0; k--) {
                found().add(edges.child(node, k));
            }
            finish(node, step, 0);
        }
    }

    /** Takes the place of all else that a step asks, for a plain object that becomes a word with no pointer. */
    public void giveLeaf(long word) {
        if (lastLeaf >= 0 && wordOf(lastLeaf) == word) {
            found().add(lastLeaf);
        } else {
            lastLeaf = addLeaf();
            edges.define(lastLeaf, found(), found().size());
            giveWord(word);
        }
    }

    /** The same for a wider word. */
    public void giveLeaf(long[] words) {
        edges.define(addLeaf(), found(), found().size());
        giveWords(words);
    }

    @Override
    public Heap target() {
        return target;
    }

    @Override
    public int source(int shape, long offset) {
        int number = sources.number(step().kind(shape), offset, null);
        if (number == copies.size()) {
            copies.add(0);
        }
        return number;
    }

    @Override
    public long copyOf(int source) {
        return copies.get(source);
    }

    @Override
    public void copied(int source, long pointer) {
        copies.set(source, pointer);
    }

    @Override
    public long settle(long pointer, long bytes, int align) {
        return pointer;
    }
}
