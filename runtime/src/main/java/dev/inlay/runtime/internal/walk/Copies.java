package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import java.util.function.LongFunction;

/** The words of the {@linkplain Canon canonical copies} of some values, kept until there is a place to put them. */
public final class Copies implements AutoCloseable {
    private final Slab words = new Slab(0);
    private int width;

    /** Copies verified roots of one layout and one heap, each with the step that copies. */
    public void add(long count, LongFunction<Start> roots, Heap target) {
        if (count == 0) {
            return;
        }
        try (Canon canon = new Canon(roots.apply(0), target)) {
            for (long index = 0; index < count; index++) {
                long[] word = canon.copy(roots.apply(index));
                width = word.length;
                words.ensure(count * width);
                for (int i = 0; i < width; i++) {
                    words.set(index * width + i, word[i]);
                }
            }
        }
    }

    /** The word of one copy. */
    public long[] get(long index) {
        long[] word = new long[width];
        for (int i = 0; i < width; i++) {
            word[i] = words.get(index * width + i);
        }
        return word;
    }

    @Override
    public void close() {
        words.close();
    }
}
