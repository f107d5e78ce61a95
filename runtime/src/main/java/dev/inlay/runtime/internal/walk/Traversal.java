package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.MalformedValueException;
import dev.inlay.runtime.internal.Memory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one depth-first search, on a stack of its own. A node is <i>open</i> from its first visit until all its children are
 * done, so to meet an open node is to have found a cycle; how open and done nodes are remembered is up to a subclass.
 *
 * <p>After the step for {@code Node(left, right)} the stack holds, from the top: {@code right}, {@code left}, and the
 * ticket that closes the node. A heap is built upwards with children first, so this reads it in one sweep downwards.
 */
public abstract sealed class Traversal extends Walk permits Survey, Graph, Canon {
    /** A block of up to this many bytes costs no more than any other. */
    private static final long SHORT = 256;

    /** Null stands for a ticket, which is then the word. */
    private @Nullable Step[] steps = new Step[Capacity.FIRST];

    private long[] words = new long[Capacity.FIRST];
    private @Nullable Object[] objects = new Object[Capacity.FIRST];
    private int size;
    private int firstChild;
    private @Nullable Map<Long, Long> spanned;

    Traversal(Start root) {
        super(root);
    }

    final void traverse(Start root) {
        reach(root.step, root.word, root.object);
        while (size > 0) {
            Step next = steps[--size];
            if (next == null) {
                close(words[size]);
            } else {
                int before = size;
                firstChild = size;
                visit(next, words[size], objects[size]);
                visited(size == before);
            }
        }
    }

    /**
     * Follows each step.
     *
     * @param isLeaf whether the step has neither opened the node nor reached a child
     */
    void visited(boolean isLeaf) {}

    /** Has {@link #close} called with the ticket once the children that are reached from now on are done. */
    final void open(long ticket) {
        push(null, ticket, null);
        firstChild = size;
    }

    abstract void close(long ticket);

    @Override
    void reach(Step next, long childWord, @Nullable Object childObject) {
        push(next, childWord, childObject);
    }

    private void push(@Nullable Step next, long word, @Nullable Object object) {
        if (size == words.length) {
            int length = Capacity.after(size);
            steps = Arrays.copyOf(steps, length);
            words = Arrays.copyOf(words, length);
            objects = Arrays.copyOf(objects, length);
        }
        steps[size] = next;
        words[size] = word;
        objects[size++] = object;
    }

    /** Has the children that the last step reached taken from the first to the last. */
    final void reverseChildren() {
        for (int low = firstChild, high = size - 1; low < high; low++, high--) {
            Step step = steps[low];
            steps[low] = steps[high];
            steps[high] = step;
            long word = words[low];
            words[low] = words[high];
            words[high] = word;
            Object object = objects[low];
            objects[low] = objects[high];
            objects[high] = object;
        }
    }

    @Override
    public void spans(long bytes) {
        if (exploring()) {
            spans(step().kind(0), bytes);
        }
    }

    /** Long blocks of one kind that overlap would take quadratic time, and no constructor makes them. */
    final void spans(long kind, long bytes) {
        if (bytes > SHORT) {
            if (spanned == null) {
                spanned = new HashMap<>();
            }
            if (spanned.merge(kind, bytes, Long::sum) > Memory.limit(heap())) {
                throw new MalformedValueException("blocks overlap: together they are larger than the heap");
            }
        }
    }

    static MalformedValueException changed() {
        return new MalformedValueException("the value changed while it was being read");
    }
}
