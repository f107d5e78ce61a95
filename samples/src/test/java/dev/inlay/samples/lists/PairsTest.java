package dev.inlay.samples.lists;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import org.junit.jupiter.api.Test;

class PairsTest {
    private static final int LENGTH = 1_000_001;
    private static final long SUM = (long) LENGTH * (LENGTH - 1) / 2;

    @Test
    void aLongListIsHalvedAndWalkedWithNothingBuilt() {
        try (Heap heap = Heap.create()) {
            PackedInts list = PackedInts.nil(heap);
            for (int i = LENGTH - 1; i >= 0; i--) {
                list = PackedInts.cons(heap, i, list);
            }
            PackedPairs pairs = PackedPairs.from(heap, list);
            assertEquals(8 + 16L * LENGTH, list.footprint());
            assertEquals(8 + 16L * (LENGTH / 2), pairs.footprint());

            long used = heap.used();
            int next = 0;
            for (PackedPairs rest = pairs; rest.isCons(); rest = rest.asCons().tail()) {
                assertEquals(next++, rest.asCons().head());
            }
            assertEquals(LENGTH, next);
            assertEquals(SUM, PackedSums.sum(list));
            assertEquals(SUM, PackedPairSums.sum(pairs));
            assertEquals(used, heap.used());
            assertEquals(list, pairs.toPackedInts(heap));
        }
    }
}
