package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.internal.Memory;
import java.lang.foreign.MemorySegment;

/**
 * Keeps a heap free of equal blocks: those with the same size, alignment and bytes. It must be shown every block, right
 * after that is written. It takes 19 to 38 bytes for a block, outside the Java heap.
 */
final class BlockSet implements AutoCloseable {
    private static final int ALIGN_BITS = 6;
    private static final long NUMBER = 0xffff_ffffL;

    private final Heap heap;

    /** For each block its end, above the logarithm of its alignment. Entry 0 is where the blocks begin. */
    private final Slab ends = new Slab(Capacity.FIRST);

    /** For each slot, 32 bits of a block's hash above its number, or 0. */
    private Slab slots = new Slab(2 * Capacity.FIRST);

    private long size;

    BlockSet(Heap heap) {
        this.heap = heap;
        ends.set(0, Memory.limit(heap) << ALIGN_BITS);
    }

    long size() {
        return size;
    }

    /** Takes the heap's last block back if there is an equal one, and gives how far before it that one starts, or 0. */
    long settle(long bytes, int align) {
        long end = Memory.limit(heap);
        long start = end - bytes;
        long hash = hash(start, end) & ~NUMBER;
        long slot = home(hash);
        for (long entry; (entry = slots.get(slot)) != 0; slot = after(slot)) {
            long number = entry & NUMBER;
            if ((entry & ~NUMBER) == hash && align(number) == align) {
                long other = (end(number - 1) + align - 1) & -align;
                MemorySegment all = Memory.segment(heap);
                if (MemorySegment.mismatch(all, other, end(number), all, start, end) < 0) {
                    Memory.release(heap, end(size));
                    return start - other;
                }
            }
        }
        ends.ensure(++size + 1);
        ends.set(size, end << ALIGN_BITS | Integer.numberOfTrailingZeros(align));
        slots.set(slot, hash | size);
        if (size > slots.length() / 4 * 3) {
            grow();
        }
        return 0;
    }

    private long end(long number) {
        return ends.get(number) >>> ALIGN_BITS;
    }

    private int align(long number) {
        return 1 << (ends.get(number) & ((1 << ALIGN_BITS) - 1));
    }

    private long hash(long start, long end) {
        long hash = Hashes.mix(Hashes.SECRET, end - start);
        long at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            hash = Hashes.mix(hash, Memory.load64(heap, at));
        }
        for (; at < end; at++) {
            hash = Hashes.mix(hash, Memory.load8(heap, at));
        }
        return hash;
    }

    private void grow() {
        if (slots.length() > NUMBER) {
            throw Capacity.exceeded();
        }
        Slab larger = new Slab(2 * slots.length());
        try (Slab old = slots) {
            slots = larger;
            for (long i = 0; i < old.length(); i++) {
                long entry = old.get(i);
                if (entry != 0) {
                    long slot = home(entry);
                    while (slots.get(slot) != 0) {
                        slot = after(slot);
                    }
                    slots.set(slot, entry);
                }
            }
        }
    }

    /** The top bits choose the slot, so growing copies the table in order. */
    private long home(long hash) {
        return hash >>> Long.numberOfLeadingZeros(slots.length() - 1);
    }

    private long after(long slot) {
        return (slot + 1) & (slots.length() - 1);
    }

    @Override
    public void close() {
        ends.close();
        slots.close();
    }
}
