package dev.inlay.benchmarks;

import dev.inlay.benchmarks.harness.Cells;
import dev.inlay.benchmarks.harness.Trial;
import dev.inlay.benchmarks.harness.Workload;
import dev.inlay.runtime.Heap;
import dev.inlay.samples.patricia.Maps;
import dev.inlay.samples.patricia.NativeBaselineMaps;
import dev.inlay.samples.patricia.NativeBoxedMaps;
import dev.inlay.samples.patricia.NativeCMaps;
import dev.inlay.samples.patricia.NativeDoubleEndedMaps;
import dev.inlay.samples.patricia.NativeMaps;
import dev.inlay.samples.patricia.NativeNarrowMaps;
import dev.inlay.samples.patricia.NativeOcamlMaps;
import dev.inlay.samples.patricia.NativeRustMaps;
import dev.inlay.samples.unionfind.Cell;
import dev.inlay.samples.unionfind.Classes;
import dev.inlay.samples.unionfind.NativeBaselineClasses;
import dev.inlay.samples.unionfind.NativeBoxedClasses;
import dev.inlay.samples.unionfind.NativeCClasses;
import dev.inlay.samples.unionfind.NativeClasses;
import dev.inlay.samples.unionfind.NativeDenseClasses;
import dev.inlay.samples.unionfind.NativeDoubleEndedClasses;
import dev.inlay.samples.unionfind.NativeOcamlClasses;
import dev.inlay.samples.unionfind.NativeRustClasses;
import dev.inlay.samples.unionfind.PackedBaselineCell;
import dev.inlay.samples.unionfind.PackedBoxedCell;
import dev.inlay.samples.unionfind.PackedCCell;
import dev.inlay.samples.unionfind.PackedCell;
import dev.inlay.samples.unionfind.PackedDenseCell;
import dev.inlay.samples.unionfind.PackedDoubleEndedCell;
import dev.inlay.samples.unionfind.PackedOcamlCell;
import dev.inlay.samples.unionfind.PackedRustCell;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToLongBiFunction;

/** One kernel under each strategy, in native code, and under the baseline of "Double-Ended Bit-Stealing". */
final class Strategies {
    private static final Cell ALONE = new Cell.Root(1, 0);

    private Strategies() {}

    static Workload patricia() {
        return Workload.of("patricia", "key", 1_000, 200_000)
                .with("records", size -> {
                    long[] keys = keys(size);
                    return new Trial(() -> Maps.indexAndFind(keys), 0);
                })
                .with("Inlay, baseline", map(NativeBaselineMaps::indexAndFind))
                .with("Inlay, DOUBLE_ENDED", map(NativeDoubleEndedMaps::indexAndFind))
                .with("Inlay, COMPACT", map(NativeMaps::indexAndFind))
                .with("Inlay, COMPACT, 32-bit pointers", map(NativeNarrowMaps::indexAndFind))
                .with("Inlay, RUST", map(NativeRustMaps::indexAndFind))
                .with("Inlay, C", map(NativeCMaps::indexAndFind))
                .with("Inlay, OCAML", map(NativeOcamlMaps::indexAndFind))
                .with("Inlay, BOXED", map(NativeBoxedMaps::indexAndFind));
    }

    static Workload unionFind() {
        return Workload.of("union-find", "cell", 1_000, 1_000_000)
                .with("records", size -> {
                    int[] pairs = pairs(size);
                    return new Trial(() -> Classes.connect(new Cell[size], pairs), 0);
                })
                .with(
                        "Inlay, baseline",
                        cells((heap, n) -> PackedBaselineCell.array(heap, n, ALONE), NativeBaselineClasses::connect))
                .with(
                        "Inlay, DOUBLE_ENDED",
                        cells(
                                (heap, n) -> PackedDoubleEndedCell.array(heap, n, ALONE),
                                NativeDoubleEndedClasses::connect))
                .with("Inlay, COMPACT", cells((heap, n) -> PackedCell.array(heap, n, ALONE), NativeClasses::connect))
                .with(
                        "Inlay, DENSE",
                        cells((heap, n) -> PackedDenseCell.array(heap, n, ALONE), NativeDenseClasses::connect))
                .with(
                        "Inlay, RUST",
                        cells((heap, n) -> PackedRustCell.array(heap, n, ALONE), NativeRustClasses::connect))
                .with("Inlay, C", cells((heap, n) -> PackedCCell.array(heap, n, ALONE), NativeCClasses::connect))
                .with(
                        "Inlay, OCAML",
                        cells((heap, n) -> PackedOcamlCell.array(heap, n, ALONE), NativeOcamlClasses::connect))
                .with(
                        "Inlay, BOXED",
                        cells((heap, n) -> PackedBoxedCell.array(heap, n, ALONE), NativeBoxedClasses::connect));
    }

    /** The keys have 61 bits, so that OCaml's integers hold them. */
    private static long[] keys(int size) {
        return new SplittableRandom(4).longs(size, 0, 1L << 61).toArray();
    }

    /** As many unions as cells. */
    private static int[] pairs(int size) {
        return new SplittableRandom(5).ints(2L * size, 0, size).toArray();
    }

    private static IntFunction<Trial> map(ToLongBiFunction<Heap, long[]> kernel) {
        return size -> {
            long[] keys = keys(size);
            return new Trial(Cells.onNewHeap(heap -> kernel.applyAsLong(heap, keys)), 0);
        };
    }

    private static <A> IntFunction<Trial> cells(BiFunction<Heap, Integer, A> array, ToIntBiFunction<A, int[]> kernel) {
        return size -> {
            int[] pairs = pairs(size);
            return new Trial(Cells.onNewHeap(heap -> kernel.applyAsInt(array.apply(heap, size), pairs)), 0);
        };
    }
}
