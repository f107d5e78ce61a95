package dev.inlay.runtime;

import dev.inlay.runtime.internal.Rows;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.VarHandle;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Packed values side by side in a heap, arranged as their layout's {@code arrays} says. Only the generated classes {@code
 * PackedT.Array} extend it.
 *
 * <p>Unlike a block, an element can change, and threads may set different elements at the same time. A thread that gets an
 * element sees all the blocks that were built before the element was set.
 *
 * @param <H> the class of the elements' handles
 */
public abstract class PackedArray<H> implements Iterable<H> {
    /** The elements whose indexes differ only in this many low bits have one lock. Other elements share no byte with them. */
    private static final int RUN_SHIFT = 12;

    /** They belong to no array, since two arrays may lie over one segment. */
    private static final Object[] LOCKS = Stream.generate(Object::new).limit(61).toArray();

    private static final int SHOWN = 16;

    private final Rows rows;

    /**
     * For generated classes.
     *
     * @param rows where the elements lie
     */
    protected PackedArray(Rows rows) {
        this.rows = rows;
    }

    /**
     * For generated classes: copies an element.
     *
     * @param heap the heap to read
     * @param offset where the array starts
     * @param length the number of its elements
     * @param index one of them
     * @return its handle
     */
    protected abstract H read(Heap heap, long offset, long length, long index);

    /**
     * For generated classes: replaces an element.
     *
     * @param value its new value
     * @param heap the heap to write
     * @param offset where the array starts
     * @param length the number of its elements
     * @param index one of them
     */
    protected abstract void write(H value, Heap heap, long offset, long length, long index);

    /**
     * For generated classes whose elements take four or eight bytes: the word that {@link #write} would store.
     *
     * @param value the value
     * @param heap the heap that the word must point into
     * @return its bits
     */
    protected long bits(H value, Heap heap) {
        throw new UnsupportedOperationException();
    }

    /**
     * For generated classes whose elements take four or eight bytes: the value with a word.
     *
     * @param heap the heap that the word points into
     * @param bits the word
     * @return its handle
     */
    protected H ofBits(Heap heap, long bits) {
        throw new UnsupportedOperationException();
    }

    /**
     * For generated classes: where the elements lie.
     *
     * @return the offset of the first element in {@link #heap}
     */
    public final long $offset() {
        return rows.offset();
    }

    /** {@return the heap that holds the elements and their blocks} */
    public final Heap heap() {
        return rows.heap();
    }

    /** {@return the number of elements} */
    public final long length() {
        return rows.length();
    }

    /** {@return the bytes that the elements take, without the blocks that they point to} */
    public final long byteSize() {
        return rows.byteSize();
    }

    /**
     * Shows the elements' bytes themselves.
     *
     * @return a view of {@link #byteSize} bytes, which is stale once the heap has moved or is closed
     * @throws IllegalStateException if the heap is closed
     */
    public final MemorySegment segment() {
        return rows.segment();
    }

    /**
     * Copies an element.
     *
     * @param index from 0
     * @return a handle that later changes to the array do not affect
     * @throws IndexOutOfBoundsException if there is no such element
     */
    public final H get(long index) {
        H value = read(rows.heap(), rows.offset(), length(), Objects.checkIndex(index, length()));
        if (rows.shape().hasPointers()) {
            VarHandle.acquireFence();
        }
        return value;
    }

    /**
     * Changes an element.
     *
     * @param index from 0
     * @param value its new value
     * @throws IndexOutOfBoundsException if there is no such element
     * @throws IllegalArgumentException if the value points into another heap, or the bytes are read-only
     */
    public final void set(long index, H value) {
        Objects.requireNonNull(value, "value");
        Objects.checkIndex(index, length());
        if (rows.shape().hasPointers()) {
            VarHandle.releaseFence();
        }
        if (rows.shape().sharesBytes()) {
            synchronized (LOCKS[(int) ((index >>> RUN_SHIFT) % LOCKS.length)]) {
                write(value, rows.heap(), rows.offset(), length(), index);
            }
        } else {
            write(value, rows.heap(), rows.offset(), length(), index);
        }
    }

    /**
     * Changes an element atomically, if it still has the expected bits. Unused bits do not count, and a pointer matches
     * only a pointer to the same block.
     *
     * @param index from 0
     * @param expected what {@link #get} gave
     * @param value the new value
     * @return whether the element was changed
     * @throws UnsupportedOperationException unless the elements are 32 or 64 bits wide, aligned to that, and not cut into columns
     * @throws IndexOutOfBoundsException if there is no such element
     * @throws IllegalArgumentException if a value points into another heap, or the bytes are read-only
     */
    public final boolean compareAndSet(long index, H expected, H value) {
        Objects.requireNonNull(expected, "expected");
        Objects.requireNonNull(value, "value");
        Heap heap = rows.heap();
        long found = rows.getVolatile(index);
        long wanted = bits(expected, heap);
        // Foreign bytes may have unused bits set, so the words are compared as the layout would write them.
        while (found == wanted || bits(ofBits(heap, found), heap) == wanted) {
            long witness = rows.compareAndExchange(index, found, bits(value, heap));
            if (witness == found) {
                return true;
            }
            found = witness;
        }
        return false;
    }

    /** {@return the elements in order, each read when it is reached} */
    @Override
    public abstract Iterator<H> iterator();

    /** {@return the elements in order, of known number, splitting into halves} */
    @Override
    public final Spliterator<H> spliterator() {
        return new Elements(0, length());
    }

    /** {@return the elements in order, as a stream of known size that splits into halves} */
    public final Stream<H> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    /** {@return the first few elements as a list prints them, and how many more there are} */
    @Override
    public final String toString() {
        String rest = length() > SHOWN ? ", and " + (length() - SHOWN) + " more]" : "]";
        return stream().limit(SHOWN).map(String::valueOf).collect(Collectors.joining(", ", "[", rest));
    }

    private final class Elements implements Spliterator<H> {
        private final long end;
        private long next;

        Elements(long next, long end) {
            this.next = next;
            this.end = end;
        }

        @Override
        public boolean tryAdvance(Consumer<? super H> action) {
            if (next == end) {
                return false;
            }
            action.accept(get(next++));
            return true;
        }

        @Override
        public void forEachRemaining(Consumer<? super H> action) {
            long first = next;
            next = end;
            for (long index = first; index < end; index++) {
                action.accept(get(index));
            }
        }

        @Override
        public @Nullable Spliterator<H> trySplit() {
            long first = next;
            next += estimateSize() / 2;
            return next == first ? null : new Elements(first, next);
        }

        @Override
        public long estimateSize() {
            return end - next;
        }

        @Override
        public int characteristics() {
            return ORDERED | SIZED | SUBSIZED | NONNULL;
        }
    }
}
