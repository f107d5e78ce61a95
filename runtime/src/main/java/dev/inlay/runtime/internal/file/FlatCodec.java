package dev.inlay.runtime.internal.file;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.PackedArray;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** The codec of a layout without pointers. A value is its own copy, since writing it clears the unused bits. */
public abstract non-sealed class FlatCodec<H, A extends PackedArray<H>> extends Codec<H, A> {
    /** Takes what a header says of the layout. */
    protected FlatCodec(String name, int bytes, String arrangement, String description) {
        super(name, bytes, arrangement, description);
    }

    /** The handle's own {@code verify}. */
    protected abstract void verify(H value);

    @Override
    final void verifyAll(long count, LongFunction<H> values) {
        for (long index = 0; index < count; index++) {
            verify(values.apply(index));
        }
    }

    @Override
    final long copyAll(long count, LongFunction<H> values, Heap target, ToLongFunction<LongFunction<H>> writer) {
        return writer.applyAsLong(index -> {
            H value = values.apply(index);
            verify(value);
            return value;
        });
    }
}
