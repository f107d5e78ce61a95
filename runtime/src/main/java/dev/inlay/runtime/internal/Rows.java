package dev.inlay.runtime.internal;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.HeapFullException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;

/** Where the elements of an array lie: one after another from {@code offset}. */
public record Rows(Shape shape, Heap heap, long offset, long length) {
    private static final VarHandle INT = ValueLayout.JAVA_INT.varHandle();
    private static final VarHandle LONG = ValueLayout.JAVA_LONG.varHandle();
    private static final int CACHE_LINE = 64;

    /**
     * What the arrays of one layout have in common. If making one fails, the heap is left as it was.
     *
     * @param bytes the size of an element
     */
    public record Shape(int bytes, boolean bigEndian, boolean hasPointers) {
        /** The rows that fill a user's segment. */
        public Rows over(MemorySegment segment) {
            long size = segment.byteSize();
            if (bytes == 0 ? size != 0 : size % bytes != 0) {
                throw new IllegalArgumentException(
                        "a segment of " + size + " bytes is no whole number of elements of " + bytes + " bytes");
            }
            return new Rows(this, Heap.wrap(segment), 0, bytes == 0 ? 0 : size / bytes);
        }

        /** New rows, each of which {@code writer} fills from a value and an offset. */
        public <T> Rows of(Heap heap, List<? extends T> values, ObjLongConsumer<T> writer) {
            return build(heap, values.size(), rows -> {
                long index = 0;
                for (T value : values) {
                    writer.accept(Objects.requireNonNull(value, "an element is null"), rows.offsetOf(index++));
                }
                if (index != rows.length) {
                    throw new ConcurrentModificationException();
                }
            });
        }

        /** New rows that all have the bytes which {@code writer} puts at an offset. */
        public Rows filled(Heap heap, long length, LongConsumer writer) {
            return build(heap, length, rows -> {
                if (length > 0) {
                    writer.accept(rows.offset);
                    MemorySegment all = Memory.segment(heap).asSlice(rows.offset, length * bytes);
                    for (long done = bytes; done < all.byteSize(); done *= 2) {
                        MemorySegment.copy(all, 0, all, done, Math.min(done, all.byteSize() - done));
                    }
                }
            });
        }

        private Rows build(Heap heap, long length, Consumer<Rows> filler) {
            if (length < 0) {
                throw new IllegalArgumentException("the length " + length + " is negative");
            }
            if (bytes > 0 && length > Long.MAX_VALUE / bytes) {
                throw new HeapFullException("no heap has room for " + length + " elements of " + bytes + " bytes");
            }
            long size = length * bytes;
            long mark = Memory.limit(heap);
            // Vector loads gain from whole cache lines, and a long array does not feel the padding.
            int align = size >= CACHE_LINE * CACHE_LINE && Memory.base(heap) == 0 ? CACHE_LINE : Long.BYTES;
            Rows rows = new Rows(this, heap, Memory.allocate(heap, size, align, Long.MAX_VALUE), length);
            try {
                filler.accept(rows);
                return rows;
            } catch (RuntimeException | Error failure) {
                Memory.release(heap, mark);
                throw failure;
            }
        }
    }

    /** Where an element starts. */
    public long offsetOf(long index) {
        return offset + Objects.checkIndex(index, length) * shape.bytes;
    }

    /**
     * The word of an element, read atomically.
     *
     * @throws UnsupportedOperationException if it cannot be
     */
    public long getVolatile(long index) {
        long at = offsetOf(index);
        MemorySegment bytes = ((Region) heap).writable();
        try {
            return switch (shape.bytes) {
                case Integer.BYTES -> ordered((int) INT.getVolatile(bytes, at));
                case Long.BYTES -> ordered((long) LONG.getVolatile(bytes, at));
                default ->
                    throw new UnsupportedOperationException(
                            "compareAndSet needs elements of 32 or 64 bits, and these take " + shape.bytes + " bytes");
            };
        } catch (IllegalArgumentException misaligned) {
            throw new UnsupportedOperationException(
                    "compareAndSet needs elements that are aligned to " + shape.bytes + " bytes", misaligned);
        }
    }

    /** Atomically replaces a word that {@link #getVolatile} could read, if it is as expected, and gives what it was. */
    public long compareAndExchange(long index, long expected, long word) {
        long at = offsetOf(index);
        MemorySegment bytes = Memory.segment(heap);
        return shape.bytes == Integer.BYTES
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
