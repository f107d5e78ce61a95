package dev.inlay.runtime;

import static dev.inlay.testing.Expect.thrown;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.runtime.internal.Memory;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class HeapTest {
    private static final long ANYWHERE = Long.MAX_VALUE;

    /** Enough for a heap to ask the system itself, where it can. */
    private static final int LARGE = 4 << 20;

    @Test
    void allocationsAreAlignedAndNeverAtZero() {
        try (Heap heap = Heap.create()) {
            assertEquals(8, Memory.allocate(heap, 3, 1, ANYWHERE));
            assertEquals(11, Memory.allocate(heap, 1, 1, ANYWHERE));
            assertEquals(4096, Memory.allocate(heap, 8, 4096, ANYWHERE));
            assertEquals(4104, heap.used());
        }
        try (Heap heap = Heap.create(0)) {
            thrown(HeapFullException.class, () -> Memory.allocate(heap, 0, 1, ANYWHERE), "full");
        }
    }

    @Test
    void growthKeepsTheBytesAndFreesTheOldMemory() {
        try (Heap heap = Heap.create()) {
            for (long i = 1; i < LARGE / 8; i++) {
                Memory.store64(heap, Memory.allocate(heap, 8, 8, ANYWHERE), i);
            }
            MemorySegment before = heap.segment();
            Memory.allocate(heap, 4 * LARGE, 8, ANYWHERE);
            assertFalse(before.scope().isAlive());
            for (long i = 1; i < LARGE / 8; i++) {
                assertEquals(i, Memory.load64(heap, 8 * i));
            }
            assertEquals(heap.used(), heap.segment().byteSize());
            assertEquals(0, Memory.base(heap));
        }
    }

    @Test
    void aFixedHeapStaysPutAndFillsUp() {
        try (Heap heap = Heap.create(32)) {
            assertNotEquals(0, Memory.base(heap));
            assertEquals(0, Memory.base(heap) % 4096);
            assertEquals(Memory.base(heap), heap.segment().address());
            Memory.allocate(heap, 24, 8, ANYWHERE);
            thrown(HeapFullException.class, () -> Memory.allocate(heap, 1, 1, ANYWHERE), "32 of 32");
            assertEquals(32, heap.used());
        }
    }

    @Test
    void whatNoSystemHasIsAFullHeap() {
        thrown(IllegalArgumentException.class, () -> Heap.create(-1), "-1");
        thrown(HeapFullException.class, () -> Heap.create(Long.MAX_VALUE), "system");
        for (long size : new long[] {8, LARGE}) {
            try (Heap heap = Heap.create()) {
                Memory.store64(heap, Memory.allocate(heap, size, 8, ANYWHERE), 42);
                thrown(HeapFullException.class, () -> Memory.allocate(heap, 1L << 60, 8, ANYWHERE), "system");
                thrown(
                        HeapFullException.class,
                        () -> Memory.allocate(heap, Long.MAX_VALUE - size - 8, 8, ANYWHERE),
                        "system");
                thrown(HeapFullException.class, () -> Memory.allocate(heap, Long.MAX_VALUE, 8, ANYWHERE), "full");
                assertEquals(8 + size, Memory.allocate(heap, 8, 8, ANYWHERE));
                assertEquals(42, Memory.load64(heap, 8));
            }
        }
    }

    @Test
    void aBlockMustStartWithinReach() {
        try (Heap heap = Heap.create()) {
            assertEquals(8, Memory.allocate(heap, 248, 8, 8));
            thrown(HeapFullException.class, () -> Memory.allocate(heap, 8, 8, 255), "256", "reach", "255");
            assertEquals(256, heap.used());
        }
    }

    @Test
    void releaseLeavesNoTrace() {
        try (Heap heap = Heap.create(24)) {
            Memory.store64(heap, Memory.allocate(heap, 16, 8, ANYWHERE), -1);
            Memory.release(heap, 8);
            assertEquals(8, heap.used());
            assertArrayEquals(new byte[24], heap.segment().toArray(JAVA_BYTE));
        }
    }

    @Test
    void aWriteAtAFreshOffsetIsKeptFromLaterBlocks() {
        try (Heap growing = Heap.create();
                Heap fixed = Heap.create(2048)) {
            for (Heap heap : new Heap[] {growing, fixed}) {
                Memory.checkWrite(heap, 1001, 4);
                assertEquals(1008, Memory.allocate(heap, 8, 8, ANYWHERE));
                thrown(IndexOutOfBoundsException.class, () -> Memory.checkWrite(heap, -1, 4), "-1");
                thrown(IndexOutOfBoundsException.class, () -> Memory.checkWrite(heap, Long.MAX_VALUE, 4));
                thrown(IndexOutOfBoundsException.class, () -> Memory.checkRead(heap, Long.MAX_VALUE, 4));
            }
            Memory.checkRead(growing, 1012, 4);
            thrown(IndexOutOfBoundsException.class, () -> Memory.checkRead(growing, 1013, 4), "1013", "1016");
            thrown(IndexOutOfBoundsException.class, () -> Memory.checkWrite(fixed, 2045, 4), "2045", "2048");
        }
    }

    @Test
    void wrappedBytesAreReadAndWrittenInPlaceInBothOrders() {
        byte[] bytes = new byte[30];
        Heap heap = Heap.wrap(MemorySegment.ofArray(bytes));
        long value = 0x8182838485868788L;
        Memory.store8(heap, 1, value);
        Memory.store16(heap, 2, value);
        Memory.store16Big(heap, 4, value);
        Memory.store32(heap, 6, value);
        Memory.store32Big(heap, 10, value);
        Memory.store64(heap, 14, value);
        Memory.store64Big(heap, 22, value);
        assertEquals(
                "0088" + "8887" + "8788" + "88878685" + "85868788" + "8887868584838281" + "8182838485868788",
                HexFormat.of().formatHex(bytes));
        assertEquals(0x88, Memory.load8(heap, 1));
        assertEquals(0x8788, Memory.load16(heap, 2));
        assertEquals(0x8788, Memory.load16Big(heap, 4));
        assertEquals(0x85868788L, Memory.load32(heap, 6));
        assertEquals(0x85868788L, Memory.load32Big(heap, 10));
        assertEquals(value, Memory.load64(heap, 14));
        assertEquals(value, Memory.load64Big(heap, 22));
        assertEquals(30, heap.used());
        thrown(HeapFullException.class, () -> Memory.allocate(heap, 0, 1, ANYWHERE), "foreign");
    }

    @Test
    void readOnlyBytesSaySo() {
        Heap heap = Heap.wrap(MemorySegment.ofArray(new byte[8]).asReadOnly());
        thrown(IllegalArgumentException.class, () -> Memory.store8(heap, 0, 1), "read-only");
        thrown(IllegalArgumentException.class, () -> Memory.checkWrite(heap, 0, 1), "read-only");
        thrown(HeapFullException.class, () -> Memory.allocate(heap, 1, 1, ANYWHERE), "read-only");
    }

    @Test
    void aClosedHeapSaysSo() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment foreign = arena.allocate(16);
            for (Heap heap : new Heap[] {Heap.create(), Heap.create(16), Heap.wrap(foreign)}) {
                heap.close();
                heap.close();
                thrown(IllegalStateException.class, heap::used, "closed");
                thrown(IllegalStateException.class, heap::segment, "closed");
                thrown(IllegalStateException.class, () -> Memory.load64(heap, 0), "closed");
                thrown(IllegalStateException.class, () -> Memory.allocate(heap, 8, 8, ANYWHERE), "closed");
            }
            assertTrue(foreign.scope().isAlive());
        }
    }

    @Test
    void aReaderGetsAnExceptionWhenAnotherThreadGrowsAndClosesTheHeap() throws InterruptedException {
        Heap heap = Heap.create();
        Memory.store64(heap, Memory.allocate(heap, LARGE, 8, ANYWHERE), 42);
        CountDownLatch reading = new CountDownLatch(1);
        CompletableFuture<Throwable> end = CompletableFuture.runAsync(() -> {
                    while (Memory.load64(heap, 8) == 42) {
                        reading.countDown();
                    }
                })
                .handle((_, failure) -> failure.getCause());
        reading.await();
        Memory.allocate(heap, 8 * LARGE, 8, ANYWHERE);
        heap.close();
        assertInstanceOf(IllegalStateException.class, end.join());
    }
}
