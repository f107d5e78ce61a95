package dev.inlay.runtime.internal;

import static dev.inlay.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.runtime.Heap;
import java.lang.foreign.MemorySegment;
import org.junit.jupiter.api.Test;

/** What a heap promises to native code that has its address. */
class PinTest {
    private static final long ANYWHERE = Long.MAX_VALUE;

    /** Enough for a heap to ask the system itself, where it can. */
    private static final int LARGE = 4 << 20;

    @Test
    void pinnedBytesOutliveGrowthAndForbidClosing() {
        Heap heap = Heap.create();
        Memory.allocate(heap, LARGE, 8, ANYWHERE);
        MemorySegment pinned = Memory.pin(heap);
        Memory.allocate(heap, 4 * LARGE, 8, ANYWHERE);
        thrown(IllegalStateException.class, heap::close, "native");
        assertTrue(pinned.scope().isAlive());
        Memory.unpin(heap);
        assertFalse(pinned.scope().isAlive());
        MemorySegment last = heap.segment();
        heap.close();
        assertFalse(last.scope().isAlive());
    }

    @Test
    void aNativeCallGrowsTheHeapThatItHasPinned() {
        Heap heap = Heap.create();
        Memory.store64(heap, Memory.allocate(heap, LARGE, 8, ANYWHERE), 42);
        MemorySegment pinned = Memory.pin(heap);
        MemorySegment grown = Memory.grow(heap, heap.used(), 4 * LARGE);
        assertFalse(pinned.scope().isAlive());
        assertEquals(4 * LARGE, grown.byteSize());
        assertEquals(42, Memory.load64(heap, 8));
        thrown(IllegalStateException.class, heap::close, "native");
        Memory.unpin(heap);
        heap.close();
    }

    @Test
    void aClosedHeapCannotBePinned() {
        Heap heap = Heap.create();
        heap.close();
        thrown(IllegalStateException.class, () -> Memory.pin(heap), "closed");
    }
}
