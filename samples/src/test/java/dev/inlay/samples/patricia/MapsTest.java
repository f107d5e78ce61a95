package dev.inlay.samples.patricia;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongBiFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MapsTest {
    private final long[] keys = LongStream.concat(
                    LongStream.of(0, -1, Long.MIN_VALUE, Long.MAX_VALUE), new Random(1).longs(2000, -1500, 1500))
            .toArray();
    private final long[] probes = LongStream.concat(
                    LongStream.of(Long.MIN_VALUE, Long.MAX_VALUE), LongStream.range(-2000, 2000))
            .toArray();

    @Test
    void everyLayoutAgreesWithAHashMap() {
        Map<Long, Long> expected = new HashMap<>();
        for (int i = 0; i < keys.length; i++) {
            expected.put(keys[i], (long) i);
        }
        long total =
                Arrays.stream(probes).map(key -> expected.getOrDefault(key, 0L)).sum();
        assertEquals(total, Maps.total(Maps.index(keys), probes));
        try (Heap heap = Heap.create()) {
            assertEquals(total, PackedMaps.total(PackedMaps.index(heap, keys), probes));
            assertEquals(total, PackedDoubleEndedMaps.total(PackedDoubleEndedMaps.index(heap, keys), probes));
            assertEquals(total, PackedBaselineMaps.total(PackedBaselineMaps.index(heap, keys), probes));
        }
    }

    @Test
    void everyStrategyRunsTheWorkloadInJavaAndNatively() {
        long[] small =
                new Random(4).longs(500, 0, 600).toArray(); // The sign bit as a branching bit is too wide for OCaml.
        List<ToLongBiFunction<Heap, long[]>> workloads = List.of(
                PackedMaps::indexAndFind,
                NativeMaps::indexAndFind,
                PackedNarrowMaps::indexAndFind,
                NativeNarrowMaps::indexAndFind,
                PackedDoubleEndedMaps::indexAndFind,
                NativeDoubleEndedMaps::indexAndFind,
                PackedRustMaps::indexAndFind,
                NativeRustMaps::indexAndFind,
                PackedCMaps::indexAndFind,
                NativeCMaps::indexAndFind,
                PackedOcamlMaps::indexAndFind,
                NativeOcamlMaps::indexAndFind,
                PackedBoxedMaps::indexAndFind,
                NativeBoxedMaps::indexAndFind,
                PackedBaselineMaps::indexAndFind,
                NativeBaselineMaps::indexAndFind);
        try (Heap heap = Heap.create()) {
            workloads.forEach(workload -> assertEquals(Maps.indexAndFind(small), workload.applyAsLong(heap, small)));
        }
    }

    @Test
    void aBranchOfTwoLeavesHasTheBlocksOfThePapersFigure5() {
        long[] two = {1, 2};
        try (Heap heap = Heap.create()) {
            assertEquals(
                    8 + (16 + 32) + 2 * (16 + 16),
                    PackedBaselineMaps.index(heap, two).footprint());
            assertEquals(8 + 32 + 2 * 16, PackedDoubleEndedMaps.index(heap, two).footprint());
            assertEquals(8 + 28 + 2 * 16, PackedMaps.index(heap, two).footprint());
        }
    }
}
