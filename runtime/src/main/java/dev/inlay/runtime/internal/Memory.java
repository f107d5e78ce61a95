package dev.inlay.runtime.internal;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.inlay.runtime.Heap;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/**
 * The operations on a heap that generated code is made of. A load or a store takes an offset that need not be aligned
 * and that the caller has checked against the limit; a load extends with zeros. All of them throw an
 * {@code IllegalStateException} if the heap is closed.
 */
public final class Memory {
    private static final ValueLayout.OfShort SHORT = ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(LITTLE_ENDIAN);
    private static final ValueLayout.OfInt INT = ValueLayout.JAVA_INT_UNALIGNED.withOrder(LITTLE_ENDIAN);
    private static final ValueLayout.OfLong LONG = ValueLayout.JAVA_LONG_UNALIGNED.withOrder(LITTLE_ENDIAN);
    private static final ValueLayout.OfShort SHORT_BIG = SHORT.withOrder(BIG_ENDIAN);
    private static final ValueLayout.OfInt INT_BIG = INT.withOrder(BIG_ENDIAN);
    private static final ValueLayout.OfLong LONG_BIG = LONG.withOrder(BIG_ENDIAN);

    private Memory() {}

    private static Region region(Heap heap) {
        return heap;
    }

    /** The offset just past the bytes in use. */
    public static long limit(Heap heap) {
        return region(heap).limit();
    }

    /** The machine address of offset 0, or 0 if the heap can move or lies in a Java array. */
    public static long base(Heap heap) {
        return region(heap).base();
    }

    /** All the heap's bytes, also those past the limit. It is stale after an allocation. */
    public static MemorySegment segment(Heap heap) {
        return region(heap).bytes();
    }

    /** One byte. */
    public static long load8(Heap heap, long offset) {
        return Byte.toUnsignedLong(segment(heap).get(ValueLayout.JAVA_BYTE, offset));
    }

    /** Two bytes, little-endian. */
    public static long load16(Heap heap, long offset) {
        return Short.toUnsignedLong(segment(heap).get(SHORT, offset));
    }

    /** Four bytes, little-endian. */
    public static long load32(Heap heap, long offset) {
        return Integer.toUnsignedLong(segment(heap).get(INT, offset));
    }

    /** Eight bytes, little-endian. */
    public static long load64(Heap heap, long offset) {
        return segment(heap).get(LONG, offset);
    }

    /** Two bytes, big-endian. */
    public static long load16Big(Heap heap, long offset) {
        return Short.toUnsignedLong(segment(heap).get(SHORT_BIG, offset));
    }

    /** Four bytes, big-endian. */
    public static long load32Big(Heap heap, long offset) {
        return Integer.toUnsignedLong(segment(heap).get(INT_BIG, offset));
    }

    /** Eight bytes, big-endian. */
    public static long load64Big(Heap heap, long offset) {
        return segment(heap).get(LONG_BIG, offset);
    }

    /** Writes the low byte. */
    public static void store8(Heap heap, long offset, long value) {
        region(heap).writable().set(ValueLayout.JAVA_BYTE, offset, (byte) value);
    }

    /** Writes the low two bytes, little-endian. */
    public static void store16(Heap heap, long offset, long value) {
        region(heap).writable().set(SHORT, offset, (short) value);
    }

    /** Writes the low four bytes, little-endian. */
    public static void store32(Heap heap, long offset, long value) {
        region(heap).writable().set(INT, offset, (int) value);
    }

    /** Writes the low eight bytes, little-endian. */
    public static void store64(Heap heap, long offset, long value) {
        region(heap).writable().set(LONG, offset, value);
    }

    /** Writes the low two bytes, big-endian. */
    public static void store16Big(Heap heap, long offset, long value) {
        region(heap).writable().set(SHORT_BIG, offset, (short) value);
    }

    /** Writes the low four bytes, big-endian. */
    public static void store32Big(Heap heap, long offset, long value) {
        region(heap).writable().set(INT_BIG, offset, (int) value);
    }

    /** Writes the low eight bytes, big-endian. */
    public static void store64Big(Heap heap, long offset, long value) {
        region(heap).writable().set(LONG_BIG, offset, value);
    }

    /**
     * The offset of new bytes: a multiple of {@code align}, and neither 0 nor above {@code reach}.
     *
     * @throws dev.inlay.runtime.HeapFullException if there is no such room
     */
    public static long allocate(Heap heap, long bytes, int align, long reach) {
        return region(heap).allocate(bytes, align, reach);
    }

    /** Takes back what was allocated since the heap had this limit. It never throws, so it can follow any failure. */
    public static void release(Heap heap, long limit) {
        region(heap).release(limit);
    }

    /** Refuses a user's offset unless the bytes there are within {@link Heap#segment}. */
    public static void checkRead(Heap heap, long offset, long bytes) {
        long extent = region(heap).extent();
        if (offset < 0 || offset > extent - bytes) {
            throw outside(offset, bytes, extent);
        }
    }

    /**
     * Prepares a write at a user's offset. A heap that can grow does so if it must, and all up to the end of these bytes
     * counts as used from now on.
     */
    public static void checkWrite(Heap heap, long offset, long bytes) {
        Region region = region(heap);
        long capacity = region.writable().byteSize();
        if (offset < 0 || offset > (region.grows() ? Long.MAX_VALUE : capacity) - bytes) {
            throw outside(offset, bytes, region.extent());
        }
        region.claim(offset + bytes);
    }

    private static IndexOutOfBoundsException outside(long offset, long bytes, long extent) {
        return new IndexOutOfBoundsException(
                bytes + " bytes at offset " + offset + " lie outside the heap, which has " + extent);
    }

    /** A new growing heap that nobody needs to close. */
    public static Heap scratch() {
        Heap heap = Heap.create();
        region(heap).lend();
        return heap;
    }

    /** Whether the heap came from {@link #scratch}. */
    public static boolean isScratch(Heap heap) {
        return region(heap).isScratch();
    }

    /** Whether the bytes are a user's. */
    static boolean isWrapped(Heap heap) {
        return region(heap).isWrapped();
    }

    /**
     * Keeps the heap open, and the bytes that this returns allocated, until {@link #unpin}. That holds for all that the
     * heap owns; a wrapped segment can still be closed through its own arena. Another thread may raise the limit above
     * the size of these bytes.
     */
    static MemorySegment pin(Heap heap) {
        return region(heap).pin();
    }

    /** Ends one {@link #pin}. */
    static void unpin(Heap heap) {
        region(heap).unpin();
    }

    /** Counts as used what native code has allocated: all below {@code limit}. */
    static void advance(Heap heap, long limit) {
        region(heap).advance(limit);
    }

    /**
     * Makes room for a native call that has pinned the heap once, and has allocated up to {@code limit}. The result takes
     * the place of the pinned bytes, which may be freed. It is smaller than {@code capacity} if the heap cannot grow.
     */
    static MemorySegment grow(Heap heap, long limit, long capacity) {
        Region region = region(heap);
        if (region.grows()) {
            region.advance(limit);
            region.grow(capacity, 1);
        }
        return region.bytes();
    }
}
