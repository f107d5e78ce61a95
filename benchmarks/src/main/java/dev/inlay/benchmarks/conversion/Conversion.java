package dev.inlay.benchmarks.conversion;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.inlay.benchmarks.harness.Cells;
import dev.inlay.benchmarks.harness.Trial;
import dev.inlay.benchmarks.harness.Workload;
import dev.inlay.runtime.Heap;
import dev.inlay.samples.lists.PackedInts;
import dev.inlay.samples.lists.PackedPairSums;
import dev.inlay.samples.lists.PackedPairs;
import java.lang.foreign.MemorySegment;
import java.util.function.BiFunction;

/** The workload. Each contender also adds up the list that it has made. */
public final class Conversion {
    private Conversion() {}

    public static Workload workload() {
        return Workload.of("conversion", "element", 1_000, 1_000_000)
                .with("unpack, then pack", size -> trial(size, (heap, list) -> PackedPairs.pack(heap, list.unpack())))
                .with("masks", size -> {
                    PackedInts list = list(size);
                    return new Trial(
                            Cells.afresh(cells -> byHand(list.heap().segment(), list.bits(), cells)), 8L * size);
                })
                .with("Inlay conversion", size -> trial(size, PackedPairs::from));
    }

    private static Trial trial(int size, BiFunction<Heap, PackedInts, PackedPairs> conversion) {
        PackedInts list = list(size);
        return new Trial(Cells.onNewHeap(heap -> PackedPairSums.sum(conversion.apply(heap, list))), 8L * size);
    }

    /** It knows what a conversion cannot: that the length is even, and that nothing is shared or cyclic. */
    private static long byHand(MemorySegment source, long list, Cells cells) {
        long link = 0;
        for (long first = list; (first & 1) == 0; ) {
            long second = source.get(JAVA_LONG_UNALIGNED, first + 8);
            long block = cells.allocate(16);
            cells.memory().set(JAVA_INT_UNALIGNED, block, source.get(JAVA_INT_UNALIGNED, first));
            cells.memory().set(JAVA_INT_UNALIGNED, block + 4, source.get(JAVA_INT_UNALIGNED, second));
            cells.memory().set(JAVA_LONG_UNALIGNED, link, block | 2);
            link = block + 8;
            first = source.get(JAVA_LONG_UNALIGNED, second + 8);
        }
        MemorySegment memory = cells.memory();
        long sum = 0;
        for (long pair = memory.get(JAVA_LONG_UNALIGNED, 0);
                pair != 0;
                pair = memory.get(JAVA_LONG_UNALIGNED, pair + 6)) {
            sum += (long) memory.get(JAVA_INT_UNALIGNED, pair - 2) + memory.get(JAVA_INT_UNALIGNED, pair + 2);
        }
        return sum;
    }

    private static PackedInts list(int size) {
        Heap heap = Heap.create();
        PackedInts list = PackedInts.nil(heap);
        for (int i = 0; i < size; i++) {
            list = PackedInts.cons(heap, i, list);
        }
        return list;
    }
}
