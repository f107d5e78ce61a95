package dev.inlay.runtime.internal;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.inlay.runtime.Heap;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The heaps and arrays of one native call, each described by a <i>span</i> that native code reads. No heap can be closed
 * or freed {@linkplain #whileOpen while they are open}.
 *
 * <p>What is one in Java is one in native code: a heap that is passed twice has one span, and all spans that lie in one
 * Java array name the first of them, through which the elements are held.
 */
final class Spans {
    // The words of a span. Compiled libraries depend on them.
    private static final int BYTES = 0;
    private static final int LIMIT = 1;
    private static final int CAPACITY = 2;
    private static final int BASE = 3;
    private static final int READ_ONLY = 4;
    private static final int FIRST_IN_ARRAY = 5;
    private static final int OFFSET_IN_ARRAY = 6;
    private static final int WORDS = 9;

    private static final int LEAST_CAPACITY = 8;

    private final MemorySegment table;
    private final @Nullable Heap[] heaps;

    /** For each heap that is pinned, its bytes. */
    private final @Nullable MemorySegment[] pinned;

    /** For each heap, the limit that it knows of. */
    private final long[] limits;

    /** For each span, the Java array that it lies in. */
    private final @Nullable Object[] arrays;

    private int count;
    private boolean hasArrays;

    /** Until the spans are complete, they may hold the limits of an earlier call. */
    private boolean isComplete;

    Spans(int wanted) {
        int capacity = Math.max(wanted, LEAST_CAPACITY);
        table = Arena.ofAuto().allocate(JAVA_LONG, (long) capacity * WORDS);
        heaps = new Heap[capacity];
        pinned = new MemorySegment[capacity];
        limits = new long[capacity];
        arrays = new Object[capacity];
    }

    int capacity() {
        return heaps.length;
    }

    long address() {
        return table.address();
    }

    @Nullable
    Object[] arrays() {
        return arrays;
    }

    /** How many spans native code must look through for Java arrays. */
    int toHold() {
        return hasArrays ? count : 0;
    }

    /** The address of a heap's span. */
    long add(Heap heap) {
        Objects.requireNonNull(heap, "heap");
        for (int span = 0; span < count; span++) {
            if (heap.equals(heaps[span])) {
                return addressOf(span);
            }
        }
        heaps[count] = heap;
        return addressOf(count++);
    }

    /** The address of an array's span. */
    long add(Object array, int length) {
        set(count, LIMIT, length);
        arrays[count] = array;
        set(count, OFFSET_IN_ARRAY, 0);
        return addressOf(count++);
    }

    /** Has a call made on the complete spans, and then forgets them. */
    int whileOpen(NativeCall call, int function) {
        try {
            return call.runOn(open(), function);
        } finally {
            try {
                close();
            } finally {
                // Anything is left only if the stack has overflowed, so nothing can be called here.
                for (int span = 0; span < count; span++) {
                    Region region = heaps[span];
                    if (region != null && pinned[span] != null) {
                        synchronized (region) {
                            region.lostPins++;
                        }
                    }
                }
            }
        }
    }

    /** Pins the heaps and completes the spans. It gives the segments that another thread could still close. */
    private List<MemorySegment> open() {
        List<MemorySegment> closable = List.of();
        for (int span = 0; span < count; span++) {
            Heap heap = heaps[span];
            if (heap != null) {
                MemorySegment bytes = Memory.pin(heap);
                pinned[span] = bytes;
                describe(span, heap, bytes);
                if (Memory.isWrapped(heap) && ArenaHold.isNeeded(bytes)) {
                    closable = new ArrayList<>(closable);
                    closable.add(bytes);
                }
            }
        }
        for (int span = 0; span < count; span++) {
            MemorySegment bytes = pinned[span];
            if (bytes != null && !bytes.isNative() && arrays[span] == null) {
                findHiddenArray(span, bytes);
            }
            set(span, FIRST_IN_ARRAY, arrays[span] == null ? -1 : firstIn(arrays[span]));
            hasArrays |= arrays[span] != null;
        }
        isComplete = true;
        return closable;
    }

    private void describe(int span, Heap heap, MemorySegment bytes) {
        long limit = Math.min(Memory.limit(heap), bytes.byteSize());
        // In this order, a stack that overflows here leaves the two in agreement.
        set(span, LIMIT, limit);
        limits[span] = limit;
        set(span, CAPACITY, Memory.isWrapped(heap) ? 0 : bytes.byteSize());
        set(span, BASE, Memory.base(heap));
        set(span, READ_ONLY, bytes.isReadOnly() ? 1 : 0);
        set(span, bytes.isNative() ? BYTES : OFFSET_IN_ARRAY, bytes.address());
        arrays[span] = bytes.heapBase().orElse(null);
    }

    /** A read-only segment hides its array. Unless the call has that array anyway, and could write it, a copy will do. */
    private void findHiddenArray(int span, MemorySegment bytes) {
        for (int other = 0; other < count; other++) {
            Object array = arrays[other];
            if (array != null && whole(array).asOverlappingSlice(bytes).isPresent()) {
                arrays[span] = array;
                return;
            }
        }
        // Such a segment can be longer than any array of bytes.
        long[] copy = new long[Math.toIntExact(Math.ceilDiv(bytes.byteSize(), Long.BYTES))];
        MemorySegment.ofArray(copy).copyFrom(bytes);
        arrays[span] = copy;
        set(span, OFFSET_IN_ARRAY, 0);
    }

    private static MemorySegment whole(Object array) {
        return switch (array) {
            case byte[] bytes -> MemorySegment.ofArray(bytes);
            case short[] shorts -> MemorySegment.ofArray(shorts);
            case char[] chars -> MemorySegment.ofArray(chars);
            case int[] ints -> MemorySegment.ofArray(ints);
            case long[] longs -> MemorySegment.ofArray(longs);
            case float[] floats -> MemorySegment.ofArray(floats);
            case double[] doubles -> MemorySegment.ofArray(doubles);
            default -> MemorySegment.NULL;
        };
    }

    private int firstIn(Object array) {
        int first = 0;
        while (!array.equals(arrays[first])) {
            first++;
        }
        return first;
    }

    /** Allocates for native code, which has found no room. The heap grows, or throws what it throws for Java code. */
    long allocate(long address, long bytes, int align, long reach) {
        int span = spanAt(address);
        Heap heap = Objects.requireNonNull(heaps[span]);
        publish(span, heap);
        long offset = (limits[span] + align - 1) & -align;
        if (offset <= reach) {
            pinned[span] = Memory.grow(heap, limits[span], offset + bytes);
        }
        offset = Memory.allocate(heap, bytes, align, reach);
        MemorySegment grown = Memory.segment(heap);
        pinned[span] = grown;
        describe(span, heap, grown);
        return offset;
    }

    /** Throws what a store to a read-only heap throws in Java code. */
    void refuseWrite(long address) {
        Memory.checkWrite(Objects.requireNonNull(heaps[spanAt(address)]), 0, 0);
    }

    /** Tells each heap what was allocated in it, and forgets all. */
    private void close() {
        for (int span = 0; span < count; span++) {
            Heap heap = heaps[span];
            if (heap != null && pinned[span] != null) {
                if (isComplete) {
                    publish(span, heap);
                }
                Memory.unpin(heap);
            }
            heaps[span] = null;
            pinned[span] = null;
            arrays[span] = null;
        }
        count = 0;
        hasArrays = false;
        isComplete = false;
    }

    /** A call that only reads leaves the limit alone, as another thread may be building. */
    private void publish(int span, Heap heap) {
        long limit = table.getAtIndex(JAVA_LONG, (long) span * WORDS + LIMIT);
        if (limit > limits[span]) {
            Memory.advance(heap, limit);
        } else if (limit < limits[span]) {
            Memory.release(heap, limit);
        }
        limits[span] = limit;
    }

    private void set(int span, int word, long value) {
        table.setAtIndex(JAVA_LONG, (long) span * WORDS + word, value);
    }

    private long addressOf(int span) {
        return table.address() + (long) span * WORDS * Long.BYTES;
    }

    private int spanAt(long address) {
        return (int) ((address - table.address()) / (WORDS * Long.BYTES));
    }
}
