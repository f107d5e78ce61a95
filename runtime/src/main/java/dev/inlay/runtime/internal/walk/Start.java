package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import org.jspecify.annotations.Nullable;

/** Where a walk starts. */
public final class Start {
    final Step step;
    final @Nullable Heap heap;
    final long word;
    final @Nullable Object object;

    private Start(Step step, @Nullable Heap heap, long word, @Nullable Object object) {
        this.step = step;
        this.heap = heap;
        this.word = word;
        this.object = object;
    }

    /** A word, whose heap is null only if it has no pointer. */
    public static Start ofWord(Step step, @Nullable Heap heap, long word) {
        return new Start(step, heap, word, null);
    }

    /** As {@link #ofWord}, for a wider word. */
    public static Start ofWords(Step step, @Nullable Heap heap, long[] words) {
        return new Start(step, heap, 0, new Wide(words));
    }

    /** A plain object. */
    public static Start ofObject(Step step, Object object) {
        return new Start(step, null, 0, object);
    }
}
