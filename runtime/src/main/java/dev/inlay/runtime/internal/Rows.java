package dev.inlay.runtime.internal;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.HeapFullException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * Where the elements of an array lie: in {@link #byteSize} bytes from {@code offset} on, which mean the same at any other
 * offset. Only generated code knows where a row's bits are among them.
 */
public record Rows(Shape shape, Heap heap, long offset, long length) {
    private static final VarHandle INT = ValueLayout.JAVA_INT.varHandle();
    private static final VarHandle LONG = ValueLayout.JAVA_LONG.varHandle();
    private static final int CACHE_LINE = 64;

    /** Generated code that puts an item into the rows at an offset. */
    @FunctionalInterface
    public interface Writer<T> {
        /** Replaces the row at an index, which is below the length. */
        void write(T item, long offset, long length, long index);
    }

    /**
     * What the arrays of one layout have in common. If making one fails, the heap is left as it was.
     *
     * @param bits what each element adds to the size
     * @param isWords whether the rows are the layout's words themselves, one after another in whole bytes
     * @param bigEndian the layout's byte order
     * @param hasPointers whether an element may lead to blocks
     */
    public record Shape(int bits, boolean isWords, boolean bigEndian, boolean hasPointers) {
        /** The greatest length, up to which the number of any bit is a long. */
        public long longest() {
            return bits == 0 ? Long.MAX_VALUE : (Long.MAX_VALUE - Byte.SIZE) / bits;
        }

        /** The size of an array whose length is from 0 to {@link #longest}. */
        public long byteSize(long length) {
            return Math.ceilDiv(length * bits, Byte.SIZE);
        }

        /** Whether neighbours may share a byte. */
        public boolean sharesBytes() {
            return bits % Byte.SIZE != 0;
        }

        /** As many rows as fit in a user's segment, which must have no whole byte to spare. */
        public Rows over(MemorySegment segment) {
            long size = segment.byteSize();
            long length = bits == 0 ? 0 : Math.min(size, Long.MAX_VALUE / Byte.SIZE) * Byte.SIZE / bits;
            if (length > longest() || byteSize(length) != size) {
                throw new IllegalArgumentException(
                        "a segment of " + size + " bytes is no whole number of elements of " + elementSize());
            }
            return over(segment, length);
        }

        /** The rows at the start of a user's segment. */
        public Rows over(MemorySegment segment, long length) {
            if (checkLength(length) > longest() || byteSize(length) > segment.byteSize()) {
                throw new IllegalArgumentException("a segment of " + segment.byteSize() + " bytes has no room for "
                        + length + " elements of " + elementSize());
            }
            return new Rows(this, Heap.wrap(segment), 0, length);
        }

        /** New rows, each of which the caller must write. */
        public Rows allocate(Heap heap, long length) {
            if (checkLength(length) > longest()) {
                throw new HeapFullException("no heap has room for " + length + " elements of " + elementSize());
            }
            long size = byteSize(length);
            // Vector loads gain from whole cache lines, and a long array does not feel the padding.
            int align = size >= CACHE_LINE * CACHE_LINE && Memory.base(heap) == 0 ? CACHE_LINE : Long.BYTES;
            long offset = Memory.allocate(heap, size, align, Long.MAX_VALUE);
            if (sharesBytes() && size > 0) {
                // No element writes the bits after the last one.
                Memory.store8(heap, offset + size - 1, 0);
            }
            return new Rows(this, heap, offset, length);
        }

        /** New rows, one for each item. */
        public <T> Rows of(Heap heap, List<? extends T> items, Writer<T> writer) {
            long mark = Memory.limit(heap);
            Rows rows = allocate(heap, items.size());
            try {
                Iterator<? extends T> rest = items.iterator();
                long index = 0;
                for (; index < rows.length && rest.hasNext(); index++) {
                    writer.write(
                            Objects.requireNonNull(rest.next(), "an element is null"), rows.offset, rows.length, index);
                }
                if (index < rows.length || rest.hasNext()) {
                    throw new ConcurrentModificationException("the list changed while it was being packed");
                }
                return rows;
            } catch (RuntimeException | Error failure) {
                Memory.release(heap, mark);
                throw failure;
            }
        }

        private static long checkLength(long length) {
            if (length < 0) {
                throw new IllegalArgumentException("the length " + length + " is negative");
            }
            return length;
        }

        private String elementSize() {
            return sharesBytes() ? bits + " bits" : bits / Byte.SIZE + " bytes";
        }
    }

    /** The bytes that the rows take. */
    public long byteSize() {
        return shape.byteSize(length);
    }

    /** Those bytes. The view is stale once the heap has moved. */
    public MemorySegment segment() {
        return Memory.segment(heap).asSlice(offset, byteSize());
    }

    private long offsetOf(long index) {
        return offset + Objects.checkIndex(index, length) * (shape.bits / Byte.SIZE);
    }

    /**
     * The word of an element, read atomically.
     *
     * @throws UnsupportedOperationException if it cannot be
     */
    public long getVolatile(long index) {
        long at = offsetOf(index);
        MemorySegment bytes = ((Region) heap).writable();
        if (!shape.isWords || (shape.bits != Integer.SIZE && shape.bits != Long.SIZE)) {
            throw new UnsupportedOperationException(
                    "compareAndSet needs elements of 32 or 64 bits, each in one piece, and these "
                            + (shape.isWords || shape.sharesBytes()
                                    ? "take " + shape.elementSize()
                                    : "lie in columns: use ArrayLayout.ROWS"));
        }
        try {
            return shape.bits == Integer.SIZE
                    ? ordered((int) INT.getVolatile(bytes, at))
                    : ordered((long) LONG.getVolatile(bytes, at));
        } catch (IllegalArgumentException misaligned) {
            throw new UnsupportedOperationException(
                    "compareAndSet needs elements that are aligned to " + shape.elementSize(), misaligned);
        }
    }

    /** Atomically replaces a word that {@link #getVolatile} could read, if it is as expected, and gives what it was. */
    public long compareAndExchange(long index, long expected, long word) {
        long at = offsetOf(index);
        MemorySegment bytes = Memory.segment(heap);
        return shape.bits == Integer.SIZE
                ? ordered((int)
                        INT.compareAndExchange(bytes, at, (int) ordered((int) expected), (int) ordered((int) word)))
                : ordered((long) LONG.compareAndExchange(bytes, at, ordered(expected), ordered(word)));
    }

    /** From the machine's byte order to the layout's, or back. */
    private long ordered(long word) {
        return isSwapped() ? Long.reverseBytes(word) : word;
    }

    private long ordered(int word) {
        return Integer.toUnsignedLong(isSwapped() ? Integer.reverseBytes(word) : word);
    }

    private boolean isSwapped() {
        return shape.bigEndian != ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN);
    }
}
