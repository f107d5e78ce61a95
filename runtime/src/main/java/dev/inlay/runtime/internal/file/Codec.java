package dev.inlay.runtime.internal.file;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.PackedArray;
import dev.inlay.runtime.internal.Rows;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/**
 * What saved files need to know of one layout. Its class has one subclass, which is loaded on first use.
 *
 * @param <H> the class of the handles
 * @param <A> the class of the arrays
 */
public abstract sealed class Codec<H, A extends PackedArray<H>> permits FlatCodec, GraphCodec {
    private final int bytes;
    private final Filer<H> values;
    private final Filer<A> arrays;

    /** The description lacks its last line, which for an array ends with {@code arrangement}. */
    Codec(String name, int bytes, String arrangement, String description) {
        this.bytes = bytes;
        values = new Filer<>(new Root.Word<>(this), new Label(name, description + "one value\n"));
        arrays =
                new Filer<>(new Root.Elements<>(this), new Label(name, description + "array of " + arrangement + "\n"));
    }

    /** What saves and opens single values. */
    public final Filer<H> values() {
        return values;
    }

    /** What saves and opens arrays. */
    public final Filer<A> arrays() {
        return arrays;
    }

    final int bytes() {
        return bytes;
    }

    /** The handle's own {@code read}. */
    protected abstract H read(Heap heap, long offset);

    /** The handle's own {@code write}. */
    protected abstract void write(H value, Heap heap, long offset);

    /** The shape of the layout's arrays. */
    protected abstract Rows.Shape shape();

    /** The array over some rows. */
    protected abstract A array(Rows rows);

    /** Verifies values of one heap, and what they share only once. */
    abstract void verifyAll(long count, LongFunction<H> values);

    /** Verifies values of one heap and copies their blocks to another. {@code writer} may use the copies until it returns. */
    abstract long copyAll(long count, LongFunction<H> values, Heap target, ToLongFunction<LongFunction<H>> writer);
}
