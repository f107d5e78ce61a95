package dev.inlay.runtime;

import dev.inlay.runtime.internal.Region;
import java.lang.foreign.MemorySegment;

/**
 * The bytes that packed values point into.
 *
 * {@snippet :
 * try (Heap heap = Heap.create()) {
 *     PackedTree tree = PackedTree.pack(heap, plain);
 * }
 * }
 *
 * <p>One thread builds values and any number read them: beside the builder where the heap cannot move, and otherwise
 * between builds. A program that breaks this rule may see an exception or a wrong value, but cannot crash the JVM.
 */
public final class Heap extends Region implements AutoCloseable {
    private Heap() {}

    private Heap(long capacity) {
        super(capacity);
    }

    private Heap(MemorySegment segment) {
        super(segment);
    }

    /**
     * Makes a heap that grows as needed. It may move as it does, which leaves handles and arrays valid.
     *
     * @return a heap to be closed by the caller
     */
    public static Heap create() {
        return new Heap();
    }

    /**
     * Makes a heap that never moves, as absolute pointers need. Its first byte is aligned to 4,096.
     *
     * @param capacity its size in bytes, the first eight of which are never allocated
     * @return a heap to be closed by the caller
     * @throws IllegalArgumentException if the capacity is negative
     * @throws HeapFullException if the system has no such memory
     */
    public static Heap create(long capacity) {
        return new Heap(capacity);
    }

    /**
     * Reads and writes foreign bytes in place. All of them count as used, so no block can be built there.
     *
     * @param segment any segment: native, mapped or over an array, writable or not
     * @return a heap that does not own the segment, and leaves it open when it is closed
     */
    public static Heap wrap(MemorySegment segment) {
        return new Heap(segment);
    }

    /**
     * Tells how much is taken. A new heap has used eight bytes, since no pointer may be 0.
     *
     * @return the offset just past the last byte in use
     * @throws IllegalStateException if the heap is closed
     */
    public long used() {
        return checkedLimit();
    }

    /**
     * Shows the bytes themselves, from offset 0: all of a heap that cannot move, and those in use of one that grows.
     *
     * @return a view that is stale once the heap has moved or is closed
     * @throws IllegalStateException if the heap is closed
     */
    public MemorySegment segment() {
        return visible();
    }

    /**
     * Gives up the heap's memory. From then on, whatever needs its bytes throws an {@code IllegalStateException}. A
     * second call does nothing.
     *
     * @throws IllegalStateException if native code is using the heap, which then stays open
     */
    @Override
    public void close() {
        shut();
    }
}
