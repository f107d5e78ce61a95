package dev.inlay.runtime.internal;

import dev.inlay.runtime.Heap;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Serves the scans that work on a block of elements at a time, in loops over plain arrays that the JIT vectorises. Each
 * thread keeps those arrays, so a scan allocates nothing. Generated code calls nothing else while it holds one.
 */
public final class Lanes {
    private static final ValueLayout INT = ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
    private static final ValueLayout LONG = ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
    private static final ValueLayout INT_BIG = INT.withOrder(ByteOrder.BIG_ENDIAN);
    private static final ValueLayout LONG_BIG = LONG.withOrder(ByteOrder.BIG_ENDIAN);
    private static final ThreadLocal<int[][]> INTS = ThreadLocal.withInitial(() -> new int[0][]);
    private static final ThreadLocal<long[][]> LONGS = ThreadLocal.withInitial(() -> new long[0][]);

    private Lanes() {}

    /** This thread's array of that number, with at least {@code length} elements and any content. */
    public static int[] ints(int number, int length) {
        int[][] arrays = withRoomFor(INTS, number);
        if (arrays[number] == null || arrays[number].length < length) {
            arrays[number] = new int[length];
        }
        return arrays[number];
    }

    /** As {@link #ints}, for longs. */
    public static long[] longs(int number, int length) {
        long[][] arrays = withRoomFor(LONGS, number);
        if (arrays[number] == null || arrays[number].length < length) {
            arrays[number] = new long[length];
        }
        return arrays[number];
    }

    private static <A> A[] withRoomFor(ThreadLocal<A[]> kept, int number) {
        A[] arrays = kept.get();
        if (number >= arrays.length) {
            arrays = Arrays.copyOf(arrays, number + 1);
            kept.set(arrays);
        }
        return arrays;
    }

    /** Reads {@code count} neighbouring ints. */
    public static void load(Heap heap, long offset, boolean bigEndian, int[] into, int count) {
        MemorySegment.copy(Memory.segment(heap), bigEndian ? INT_BIG : INT, offset, into, 0, count);
    }

    /** Reads {@code count} neighbouring longs. */
    public static void load(Heap heap, long offset, boolean bigEndian, long[] into, int count) {
        MemorySegment.copy(Memory.segment(heap), bigEndian ? LONG_BIG : LONG, offset, into, 0, count);
    }

    /** Whether two stores of bytes, each a heap or an array of primitives, share none. */
    public static boolean areApart(Object first, Object second) {
        return !first.equals(second)
                && bytes(first).asOverlappingSlice(bytes(second)).isEmpty();
    }

    private static MemorySegment bytes(Object store) {
        return switch (store) {
            case Heap heap -> Memory.segment(heap);
            case byte[] array -> MemorySegment.ofArray(array);
            case short[] array -> MemorySegment.ofArray(array);
            case char[] array -> MemorySegment.ofArray(array);
            case int[] array -> MemorySegment.ofArray(array);
            case long[] array -> MemorySegment.ofArray(array);
            case float[] array -> MemorySegment.ofArray(array);
            case double[] array -> MemorySegment.ofArray(array);
            // No heap can lie in a boolean[].
            default -> MemorySegment.NULL;
        };
    }
}
