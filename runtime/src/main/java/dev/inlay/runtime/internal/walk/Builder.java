package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.internal.Memory;
import java.util.List;

/** A graph whose results are words that point into a target heap. If it fails, that heap is left as it was. */
public final class Builder extends Graph implements Copier {
    private final Heap target;
    private final NodeTable sources = new NodeTable();
    private final Longs copies = new Longs();

    Builder(Node root, Heap target) {
        super(root);
        this.target = target;
    }

    /** Builds some values, and gives their numbers. */
    Ints build(List<Node> roots) {
        long mark = Memory.limit(target);
        Ints numbers = new Ints();
        roots.forEach(root -> numbers.add(explore(root)));
        try {
            Placement placement = new Placement(edges(), this::finish);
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
