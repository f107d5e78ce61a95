package dev.inlay.runtime.internal;

import dev.inlay.runtime.Heap;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.LongFunction;

/** The heaps that saved files are read from and written through. */
public final class Heaps {
    private Heaps() {}

    /** A heap over a segment, which closes the segment's arena when it is closed. */
    public static Heap owning(MemorySegment bytes, Arena arena) {
        Heap heap = Heap.wrap(bytes);
        ((Region) heap).replace(new Storage.Owned(bytes, arena));
        return heap;
    }

    /** A growing heap that starts as a copy of at least eight bytes, and that nobody needs to close. */
    public static Heap copyOf(MemorySegment bytes) {
        Heap heap = Heap.create();
        Region region = heap;
        region.leaveToCollector();
        region.grow(bytes.byteSize(), 0);
        region.advance(bytes.byteSize());
        region.bytes().copyFrom(bytes);
        return heap;
    }

    /**
     * An empty growing heap in bytes that the caller owns.
     *
     * @param backing gives at least so many bytes: those that it gave before, and then zeros
     */
    public static Heap backedBy(LongFunction<MemorySegment> backing) {
        Heap heap = Heap.create();
        ((Region) heap).replace(new Storage.Backed(backing.apply(heap.used()), backing));
        return heap;
    }
}
