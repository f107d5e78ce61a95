package dev.inlay.runtime.internal;

import dev.inlay.runtime.HeapFullException;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of a heap. It is the superclass of {@code Heap} so that {@link Memory} reaches the bytes in one load, while
 * users see none of it.
 *
 * <p>Java code is safe whatever threads do, because every access goes through a segment, which checks its bounds and its
 * arena. Native code has no such check, so it pins the heap: {@link #shut} then refuses, and storage that the heap
 * outgrows is <i>retired</i>, to be freed when the last pin is gone.
 */
public abstract class Region {
    private enum Kind {
        GROWING,
        COLLECTED,
        SCRATCH,
        FIXED,
        WRAPPED
    }

    /** The bytes at offset 0 that are never allocated. */
    private static final long RESERVED = 8;

    private static final long NO_ROOM = -1;
    private static final long FIRST_CAPACITY = 256;

    /** Up to here a growing heap leaves its storage to the collector. */
    private static final long SMALL = 32 << 10;

    /** From here a heap grows by a half and does not double, since the JDK touches all the memory that it gives. */
    private static final long LARGE = 1 << 30;

    private static final VarHandle PINS;

    static {
        try {
            PINS = MethodHandles.lookup().findVarHandle(Region.class, "pins", int.class);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("Region.pins", impossible);
        }
    }

    private Kind kind;
    private final long base;

    /** The bytes of {@link #storage}, one load nearer; null once the heap is closed. */
    private @Nullable MemorySegment bytes;

    private Storage storage;
    private long limit;

    /** The offset up to which blocks fit as things are. One comparison with it stands for all the reasons to refuse one. */
    private long room;

    /** How many native calls are running; negative while it is being remapped, and once it is closed. */
    private volatile int pins;

    /** The pins among them whose holder had no stack left to call {@link #unpin}. The monitor guards it. */
    int lostPins;

    private volatile List<Storage> retired = List.of();

    /** A heap that grows. */
    protected Region() {
        this(Kind.GROWING, Storage.collected(FIRST_CAPACITY));
    }

    /** A heap that never moves. */
    protected Region(long capacity) {
        this(Kind.FIXED, Storage.owned(checkCapacity(capacity)));
    }

    /** A heap over foreign bytes. */
    protected Region(MemorySegment segment) {
        this(Kind.WRAPPED, new Storage.Borrowed(Objects.requireNonNull(segment, "segment")));
    }

    private Region(Kind kind, Storage storage) {
        MemorySegment segment = storage.bytes();
        this.kind = kind;
        this.storage = storage;
        this.bytes = segment;
        this.room = kind == Kind.WRAPPED || segment.byteSize() < RESERVED ? NO_ROOM : segment.byteSize();
        this.base = kind != Kind.GROWING && segment.isNative() ? segment.address() : 0;
        this.limit = kind == Kind.WRAPPED ? segment.byteSize() : Math.min(RESERVED, segment.byteSize());
    }

    private static long checkCapacity(long capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("the capacity " + capacity + " is negative");
        }
        return capacity;
    }

    final MemorySegment bytes() {
        MemorySegment open = bytes;
        if (open == null) {
            throw closed();
        }
        return open;
    }

    final MemorySegment writable() {
        MemorySegment open = bytes();
        if (open.isReadOnly()) {
            throw new IllegalArgumentException("the heap is read-only");
        }
        return open;
    }

    private static IllegalStateException closed() {
        return new IllegalStateException("the heap is closed");
    }

    /** The limit of an open heap. */
    protected final long checkedLimit() {
        if (bytes == null) {
            throw closed();
        }
        return limit;
    }

    /** The bytes that users may look at. */
    protected final MemorySegment visible() {
        return grows() ? bytes().asSlice(0, limit) : bytes();
    }

    final long limit() {
        return checkedLimit();
    }

    /** The size of {@link #visible}. */
    final long extent() {
        return grows() ? checkedLimit() : bytes().byteSize();
    }

    final long base() {
        return base;
    }

    final boolean grows() {
        return kind != Kind.FIXED && kind != Kind.WRAPPED;
    }

    final boolean isScratch() {
        return kind == Kind.SCRATCH;
    }

    final boolean isWrapped() {
        return kind == Kind.WRAPPED;
    }

    /** Leaves a new growing heap to the collector, however large it gets. */
    final void lend() {
        kind = Kind.SCRATCH;
    }

    /** As {@link #lend}, for a heap that is the user's own. */
    final void leaveToCollector() {
        kind = Kind.COLLECTED;
    }

    final long allocate(long size, int align, long reach) {
        long offset = (limit + align - 1) & -align;
        if (size > room - offset || offset > reach) {
            makeRoom(offset, size, reach);
        }
        limit = offset + size;
        return offset;
    }

    private void makeRoom(long offset, long size, long reach) {
        MemorySegment open = bytes();
        if (isWrapped()) {
            throw new HeapFullException("the heap wraps " + (open.isReadOnly() ? "read-only" : "foreign")
                    + " bytes and has no room for a block: build in one from Heap.create()");
        }
        if (offset > reach) {
            throw new HeapFullException("the heap is full: its next free offset, " + offset
                    + ", is out of the reach of a pointer that ends at " + reach
                    + "; give the pointer more bits or a greater align, or copyTo a new heap");
        }
        if (!grows() || size > Long.MAX_VALUE - offset) {
            throw new HeapFullException("the heap is full: " + size + " more bytes do not fit, with " + limit + " of "
                    + open.byteSize() + " used");
        }
        grow(offset + size, 0);
    }

    /** Counts the bytes below {@code end} as used, so that no block is put there. Those that are new read as zeros. */
    final void claim(long end) {
        if (end > limit) {
            if (grows()) {
                grow(end, 0);
                bytes().asSlice(limit, end - limit).fill((byte) 0);
            }
            limit = end;
        }
    }

    /** Takes back, and clears, all from {@code mark} on. */
    final void release(long mark) {
        MemorySegment open = bytes;
        if (open != null && mark < limit) {
            open.asSlice(mark, limit - mark).fill((byte) 0);
            limit = mark;
        }
    }

    /** Counts as used what native code has allocated. */
    final void advance(long newLimit) {
        limit = Math.max(limit, newLimit);
    }

    /** Makes room for {@code capacity} bytes in all. {@code ownPins} are the caller's, who forgets the old address. */
    final synchronized void grow(long capacity, int ownPins) {
        long size = bytes().byteSize();
        if (capacity <= size) {
            return;
        }
        if (storage instanceof Storage.Backed(var _, var backing)) {
            use(new Storage.Backed(backing.apply(capacity), backing));
            return;
        }
        long step = size < SMALL ? 3 * size : size < LARGE ? size : size / 2;
        long next = Math.max(capacity, size + step);
        if (storage instanceof Storage.Mapped mapped && PINS.compareAndSet(this, ownPins, Integer.MIN_VALUE)) {
            try {
                use(mapped.enlarged(next));
            } finally {
                PINS.getAndAdd(this, Integer.MIN_VALUE + ownPins);
            }
        }
        if (capacity > room) {
            moveTo(next <= SMALL || kind != Kind.GROWING ? Storage.collected(next) : Storage.owned(next), ownPins);
        }
    }

    private void moveTo(Storage larger, int ownPins) {
        MemorySegment.copy(bytes(), 0, larger.bytes(), 0, Math.min(limit, room));
        List<Storage> outgrown = new ArrayList<>(retired);
        outgrown.add(storage);
        use(larger);
        // A volatile write, then a volatile read of the pins: whoever pins too late to be counted sees the new bytes.
        retired = outgrown;
        freeRetired(ownPins);
    }

    /** Gives a new heap other storage, with the same content. */
    final void replace(Storage other) {
        use(other);
        room = isWrapped() ? NO_ROOM : room;
    }

    private void use(Storage next) {
        storage = next;
        bytes = next.bytes();
        room = next.bytes().byteSize();
    }

    private synchronized void freeRetired(int ownPins) {
        if (pins <= ownPins) {
            List<Storage> held = new ArrayList<>(retired);
            held.removeIf(Storage::free);
            retired = held;
        }
    }

    /** If it throws, there is no pin: so it calls nothing once it has one. */
    final MemorySegment pin() {
        while ((int) PINS.getAndAdd(this, 1) < 0) {
            PINS.getAndAdd(this, -1);
            // Whoever keeps pins out holds the monitor until the heap is closed, or has its new address.
            synchronized (this) {
                if (bytes == null) {
                    throw closed();
                }
            }
        }
        MemorySegment open = bytes;
        if (open == null) {
            throw closed();
        }
        return open;
    }

    /** If it throws, the pin is still there. */
    final void unpin() {
        boolean wasLast = (int) PINS.getAndAdd(this, -1) == 1;
        try {
            if (wasLast && !retired.isEmpty()) {
                freeRetired(0);
            }
        } catch (StackOverflowError _) {
            // What is retired can wait for the next call, or for the heap to be closed.
        }
    }

    /** Closes the heap. */
    protected final synchronized void shut() {
        if (bytes == null) {
            return;
        }
        if (!PINS.compareAndSet(this, lostPins, Integer.MIN_VALUE)) {
            throw inUse();
        }
        lostPins = 0;
        if (!storage.recycle(Math.min(limit, storage.bytes().byteSize()))) {
            PINS.getAndAdd(this, Integer.MIN_VALUE);
            throw inUse();
        }
        bytes = null;
        room = NO_ROOM;
        storage = new Storage.Borrowed(MemorySegment.NULL);
        freeRetired(0);
    }

    private static IllegalStateException inUse() {
        return new IllegalStateException("the heap cannot be closed while native code is using it");
    }
}
