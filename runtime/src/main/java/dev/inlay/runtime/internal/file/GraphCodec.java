package dev.inlay.runtime.internal.file;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.PackedArray;
import dev.inlay.runtime.internal.walk.Copies;
import dev.inlay.runtime.internal.walk.Graphs;
import dev.inlay.runtime.internal.walk.Start;
import dev.inlay.runtime.internal.walk.Step;
import dev.inlay.runtime.internal.walk.Steps;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** The codec of a layout with pointers. */
public abstract non-sealed class GraphCodec<H, A extends PackedArray<H>> extends Codec<H, A> {
    private final boolean isAbsolute;

    /** Takes what a header says of the layout, and whether it has absolute pointers. */
    protected GraphCodec(String name, int bytes, String arrangement, String description, boolean isAbsolute) {
        super(name, bytes, arrangement, description);
        this.isAbsolute = isAbsolute;
    }

    /** The steps for the layout's words. */
    protected abstract Steps steps();

    /** The whole word of a value, as the start of a walk. */
    protected abstract Start root(H value, Step step);

    /** The handle of a word of any width. */
    protected abstract H ofWords(Heap heap, long[] words);

    @Override
    final void verifyAll(long count, LongFunction<H> values) {
        Step survey = steps().survey();
        Graphs.verifyAll(count, index -> root(values.apply(index), survey));
    }

    @Override
    final long copyAll(long count, LongFunction<H> values, Heap target, ToLongFunction<LongFunction<H>> writer) {
        if (isAbsolute) {
            throw new UnsupportedOperationException("absolute pointers mean nothing in a file: convert the value to a"
                    + " layout whose pointers are offsets, and save that");
        }
        verifyAll(count, values);
        Step copy = steps().copy();
        try (Copies copies = new Copies()) {
            copies.add(count, index -> root(values.apply(index), copy), target);
            return writer.applyAsLong(index -> ofWords(target, copies.get(index)));
        }
    }
}
