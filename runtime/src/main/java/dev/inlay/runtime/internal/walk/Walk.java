package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.MalformedValueException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What every step can ask: which node it is at, and what to do about its children. */
public abstract sealed class Walk permits Traversal, Tokens {
    private final @Nullable Heap heap;
    private Step step;
    private long word;
    private @Nullable Object object;

    Walk(Start root) {
        heap = root.heap;
        step = root.step;
    }

    /** Runs a step at a node. */
    final void visit(Step next, long nextWord, @Nullable Object nextObject) {
        // Most nodes are like the one before, and storing a reference costs the collector's barrier.
        if (!step.equals(next)) {
            step = next;
        }
        word = nextWord;
        object = nextObject;
        next.run(this);
    }

    final Step step() {
        return step;
    }

    final @Nullable Object objectOrNull() {
        return object;
    }

    /** The number of the node in a table. */
    final int numberIn(NodeTable table) {
        return table.number(step.kind(0), word, object);
    }

    /** The heap that the words point into. */
    public final Heap heap() {
        return Objects.requireNonNull(heap);
    }

    /** The node, if it is a word of at most 64 bits. */
    public final long word() {
        return word;
    }

    /** The node, if it is a wider word. */
    public final long[] words() {
        return ((Wide) object()).words;
    }

    /** The node, if it is a plain object. */
    public final Object object() {
        return Objects.requireNonNull(object);
    }

    /** Whether the step has nothing to do, as it has been at this node before. It asks before it reaches any child. */
    public abstract boolean seen();

    /** Whether the step need do no more than reach the children. */
    public abstract boolean exploring();

    /** Announces that the step is about to read a sequence of this size, which no other of its nodes starts at. */
    public abstract void spans(long bytes);

    /** Has a step run, later, at a child that is a word of at most 64 bits. */
    public final void reachWord(Step next, long child) {
        reach(next, child, null);
    }

    /** As {@link #reachWord}, for a wider word. */
    public final void reachWords(Step next, long[] child) {
        reach(next, 0, new Wide(child));
    }

    /** As {@link #reachWord}, for a plain object. */
    public final void reachObject(Step next, Object child) {
        reach(next, 0, child);
    }

    abstract void reach(Step next, long childWord, @Nullable Object childObject);

    static MalformedValueException cycle() {
        return new MalformedValueException("the value has a cycle: a part of it contains itself");
    }
}
