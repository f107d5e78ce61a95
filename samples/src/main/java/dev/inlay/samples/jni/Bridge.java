package dev.inlay.samples.jni;

import dev.inlay.runtime.Heap;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Calls {@code bridge.c}. A value crosses as its word, beside the bytes that the word points into. Nothing here keeps
 * those bytes from being closed or moved, so no other thread may do that during a call.
 */
public final class Bridge {
    private Bridge() {}

    /** Loads the library that was made of {@code bridge.c}. */
    @SuppressWarnings("restricted")
    public static void load(Path library) {
        System.load(library.toAbsolutePath().toString());
    }

    /** The values at 0, 1 and so on: C reads what Java has built. */
    public static long[] tabulate(PackedFormula formula, int count) {
        return tabulate(formula.heap().segment().asByteBuffer(), formula.bits(), count);
    }

    /** The formula with these coefficients, highest power first: Java reads what C has built in {@code room}. */
    public static PackedFormula horner(MemorySegment room, int... coefficients) {
        if (room.isReadOnly()) {
            // JNI gives the address of a read-only buffer like that of any other.
            throw new IllegalArgumentException("the room is read-only");
        }
        return PackedFormula.ofBits(Heap.wrap(room), horner(room.asByteBuffer(), Objects.requireNonNull(coefficients)));
    }

    private static native long[] tabulate(ByteBuffer heap, long formula, int count);

    private static native long horner(ByteBuffer room, int[] coefficients);
}
