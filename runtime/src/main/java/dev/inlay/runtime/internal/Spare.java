package dev.inlay.runtime.internal;

import java.lang.foreign.MemorySegment;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The mapping of the large heap that was closed last, full of zeros, for the next one. The first touch of a new page costs
 * several times as much as clearing an old one, and in a virtual machine far more. The system can take the pages back at any time.
 */
record Spare(long address, long size) {
    private static final long LARGEST = 1L << 30;
    private static final AtomicReference<@Nullable Spare> KEPT = new AtomicReference<>();

    /** The spare mapping, if there is one of at least this size. */
    static @Nullable Spare take(long least) {
        Spare spare = KEPT.get();
        return spare != null && spare.size >= least && KEPT.compareAndSet(spare, null) ? spare : null;
    }

    /**
     * Keeps this mapping in place of the earlier one, or else unmaps it.
     *
     * @param used the bytes that are worth clearing
     * @param exposed the bytes that can have been written
     */
    @SuppressWarnings("restricted")
    void keep(long used, long exposed) {
        Spare dropped = this;
        if (size <= LARGEST && Pages.discard(address + used, exposed - used)) {
            MemorySegment.ofAddress(address).reinterpret(used).fill((byte) 0);
            dropped = Pages.offer(address, used) ? KEPT.getAndSet(this) : this;
        }
        if (dropped != null) {
            Pages.unmap(dropped.address, dropped.size);
        }
    }
}
