package dev.inlay.runtime.internal;

import dev.inlay.runtime.HeapFullException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.LongFunction;

/** Bytes, and the way to give them back. A thread that reads them afterwards gets an exception. */
sealed interface Storage {
    /** The alignment of the bytes that a heap owns. */
    long PAGE = 4096;

    MemorySegment bytes();

    /** Frees the bytes, unless a foreign call that was given them is still running. */
    boolean free();

    /** The same for bytes of which the first {@code used} have been touched, and so are worth keeping for another heap. */
    default boolean recycle(long used) {
        return free();
    }

    /** Zeros that are freed by {@link #free} alone. */
    @SuppressWarnings("MustBeClosedChecker") // The storage holds the arena, and free closes it.
    static Storage owned(long size) {
        if (size >= Mapped.LEAST && size <= Long.MAX_VALUE - Pages.HUGE && Pages.areAvailable()) {
            Spare spare = Spare.take(Mapped.wholePages(size));
            if (spare != null) {
                return Mapped.at(spare.address(), size, spare.size());
            }
            long address = Pages.map(Mapped.wholePages(size));
            if (address == Pages.FAILED) {
                throw refusal(size);
            }
            return Mapped.at(address, size, Mapped.wholePages(size));
        }
        Arena arena = Arena.ofShared();
        return new Owned(allocate(arena, size, PAGE), arena);
    }

    /** Zeros that the collector frees. Closing a shared arena stops every thread, which few bytes are not worth. */
    static Storage collected(long size) {
        return new Borrowed(allocate(Arena.ofAuto(), size, 64));
    }

    /** Bytes that the collector or their owner frees. */
    record Borrowed(MemorySegment bytes) implements Storage {
        @Override
        public boolean free() {
            return true;
        }
    }

    /** Bytes whose owner frees them, and can make them more without a copy: see {@link Heaps#backedBy}. */
    record Backed(MemorySegment bytes, LongFunction<MemorySegment> backing) implements Storage {
        @Override
        public boolean free() {
            return true;
        }
    }

    /** Bytes that go with their arena. */
    record Owned(MemorySegment bytes, Arena arena) implements Storage {
        @Override
        public boolean free() {
            return close(arena);
        }
    }

    /** {@link Pages}, whose arena only says whether they may be read. {@code pages} is the size of the mapping. */
    record Mapped(MemorySegment bytes, Arena arena, long pages) implements Storage {
        /** Fewer bytes gain too little to pay for linking, or for the rest of their last huge page. */
        private static final long LEAST = 2 * Pages.HUGE;

        @SuppressWarnings({"restricted", "MustBeClosedChecker"})
        private static Mapped at(long address, long size, long pages) {
            Arena arena = Arena.ofShared();
            return new Mapped(MemorySegment.ofAddress(address).reinterpret(size, arena, null), arena, pages);
        }

        private static long wholePages(long size) {
            return (size + Pages.HUGE - 1) & -Pages.HUGE;
        }

        @Override
        public boolean free() {
            boolean isClosed = close(arena);
            if (isClosed) {
                Pages.unmap(bytes.address(), pages);
            }
            return isClosed;
        }

        @Override
        public boolean recycle(long used) {
            boolean isClosed = close(arena);
            if (isClosed) {
                new Spare(bytes.address(), pages).keep(wholePages(used), wholePages(bytes.byteSize()));
            }
            return isClosed;
        }

        /** What takes its place: the same bytes and more, or if they cannot be had, no more. No native code may be using it. */
        Mapped enlarged(long size) {
            // This changes nothing. If the stack is too short for the call, it says so while the arena is still open.
            Pages.remap(bytes.address(), pages, pages);
            if (size > Long.MAX_VALUE - Pages.HUGE || !close(arena)) {
                return this;
            }
            long more = Math.max(pages, wholePages(size));
            long address = Pages.remap(bytes.address(), pages, more);
            return address == Pages.FAILED ? at(bytes.address(), bytes.byteSize(), pages) : at(address, size, more);
        }
    }

    private static MemorySegment allocate(Arena arena, long size, long align) {
        try {
            return arena.allocate(size, align);
        } catch (OutOfMemoryError | IllegalArgumentException cause) {
            // The JDK throws the second when the size overflows as it is aligned.
            HeapFullException full = refusal(size);
            full.initCause(cause);
            throw full;
        }
    }

    private static HeapFullException refusal(long size) {
        return new HeapFullException("the heap is full: the system has no " + size + " bytes to give it");
    }

    private static boolean close(Arena arena) {
        try {
            arena.close();
            return true;
        } catch (IllegalStateException inUse) {
            return false;
        }
    }
}
