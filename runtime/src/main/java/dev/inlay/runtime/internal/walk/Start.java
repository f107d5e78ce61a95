package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import org.jspecify.annotations.Nullable;

/** Where a walk starts. */
public final class Node {
    final Step step;
    final @Nullable Heap heap;
    final long word;
    final @Nullable Object object;

    private Node(Step step, @Nullable Heap heap, long word, @Nullable Object object) {
        this.step = step;
        this.heap = heap;
        this.word = word;
        this.object = object;
    }

    /** A word, whose heap is null only if it has no pointer. */
    public static Node ofWord(Step step, @Nullable Heap heap, long word) {
        return new Node(step, heap, word, null);
    }

    /** As {@link #ofWord}, for a wider word. */
    public static Node ofWords(Step step, @Nullable Heap heap, long[] words) {
        return new Node(step, heap, 0, new Wide(words));
    }

    /** A plain object. */
    public static Node ofObject(Step step, Object object) {
        return new Node(step, null, 0, object);
    }
}
