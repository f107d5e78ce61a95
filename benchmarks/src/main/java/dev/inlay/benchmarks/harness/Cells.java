package dev.inlay.benchmarks.harness;

import dev.inlay.runtime.Heap;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;

/** The allocator of hand-written contenders: it bumps an offset, and each run starts on fresh memory, as a new heap does. */
public final class Cells implements AutoCloseable {
    private final Arena arena = Arena.ofConfined();
    private MemorySegment memory;
    private long top = 16;

    /** A run that knows its need from the one before never has to grow. */
    public Cells(long capacity) {
        memory = arena.allocate(Math.max(capacity, 1024), 64);
    }

    public MemorySegment memory() {
        return memory;
    }

    public long used() {
        return top;
    }

    public long allocate(int bytes) {
        long at = top;
        top += bytes;
        if (top > memory.byteSize()) {
            memory = arena.allocate(2 * memory.byteSize(), 64).copyFrom(memory);
        }
        return at;
    }

    @Override
    public void close() {
        arena.close();
    }

    /** Runs a job on new cells each time. */
    public static LongSupplier afresh(ToLongFunction<Cells> job) {
        long[] need = {0};
        return () -> {
            try (Cells cells = new Cells(need[0])) {
                long result = job.applyAsLong(cells);
                need[0] = cells.used();
                return result;
            }
        };
    }

    /** Runs a job on a new heap each time. */
    public static LongSupplier onNewHeap(ToLongFunction<Heap> job) {
        return () -> {
            try (Heap heap = Heap.create()) {
                return job.applyAsLong(heap);
            }
        };
    }
}
