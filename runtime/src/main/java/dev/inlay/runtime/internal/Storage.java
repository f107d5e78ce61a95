package dev.inlay.runtime.internal;

import dev.inlay.runtime.HeapFullException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * Bytes, and the way to give them back.
 *
 * @param arena what frees them; null when that is up to the collector or to their owner
 */
record Storage(MemorySegment bytes, @Nullable Arena arena) {
    private static final long CACHE_LINE = 64;

    /** Zeros that are freed by {@link #free} alone. A thread that reads them afterwards gets an exception. */
    @SuppressWarnings("MustBeClosedChecker") // The storage holds the arena, and free closes it.
    static Storage owned(long size, long align) {
        Arena arena = Arena.ofShared();
        return new Storage(allocate(arena, size, align), arena);
    }

    /** Zeros that the collector frees. Closing a shared arena stops every thread, which few bytes are not worth. */
    static Storage collected(long size) {
        return new Storage(allocate(Arena.ofAuto(), size, CACHE_LINE), null);
    }

    private static MemorySegment allocate(Arena arena, long size, long align) {
        try {
            return arena.allocate(size, align);
        } catch (OutOfMemoryError | IllegalArgumentException refusal) {
            // The JDK throws the second when the size overflows as it is aligned.
            HeapFullException full =
                    new HeapFullException("the heap is full: the system has no " + size + " bytes to give it");
            full.initCause(refusal);
            throw full;
        }
    }

    /** Frees the bytes, unless a foreign call that was given them is still running. */
    boolean free() {
        try {
            if (arena != null) {
                arena.close();
            }
            return true;
        } catch (IllegalStateException inUse) {
            return false;
        }
    }
}
