package dev.inlay.samples.unionfind;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassesTest {
    private static final int MEMBERS = 400;

    private final int[] pairs = new Random(2).ints(2 * 300, 0, MEMBERS).toArray();

    @Test
    void everyLayoutAgreesWithRelabelling() {
        int[] labels = IntStream.range(0, MEMBERS).toArray();
        for (int i = 0; i < pairs.length; i += 2) {
            int old = labels[pairs[i]];
            int label = labels[pairs[i + 1]];
            Arrays.setAll(labels, member -> labels[member] == old ? label : labels[member]);
        }
        long classes = Arrays.stream(labels).distinct().count();
        try (Heap heap = Heap.create()) {
            Cell[] plain = new Cell[MEMBERS];
            var compact = PackedCell.array(heap, MEMBERS, PackedCell.link(0));
            var doubleEnded = PackedDoubleEndedCell.array(heap, MEMBERS, PackedDoubleEndedCell.link(heap, 0));
            var baseline = PackedBaselineCell.array(heap, MEMBERS, PackedBaselineCell.link(heap, 0));
            assertEquals(classes, Classes.connect(plain, pairs));
            assertEquals(classes, PackedClasses.connect(compact, pairs));
            assertEquals(classes, PackedDoubleEndedClasses.connect(doubleEnded, pairs));
            assertEquals(classes, PackedBaselineClasses.connect(baseline, pairs));
            for (int member = 0; member < MEMBERS; member++) {
                int own = labels[member];
                long size = Arrays.stream(labels).filter(label -> label == own).count();
                assertEquals(size, Classes.size(plain, member));
                assertEquals(size, PackedClasses.size(compact, member));
                assertEquals(size, PackedDoubleEndedClasses.size(doubleEnded, member));
                assertEquals(size, PackedBaselineClasses.size(baseline, member));
            }
        }
    }

    @Test
    void everyStrategyCountsTheClassesInJavaAndNatively() {
        int classes = Classes.connect(new Cell[MEMBERS], pairs);
        try (Heap heap = Heap.create()) {
            var compact = PackedCell.array(heap, MEMBERS, PackedCell.link(heap, 0));
            assertEquals(classes, PackedClasses.connect(compact, pairs));
            assertEquals(classes, NativeClasses.connect(compact, pairs));
            var doubleEnded = PackedDoubleEndedCell.array(heap, MEMBERS, PackedDoubleEndedCell.link(heap, 0));
            assertEquals(classes, PackedDoubleEndedClasses.connect(doubleEnded, pairs));
            assertEquals(classes, NativeDoubleEndedClasses.connect(doubleEnded, pairs));
            var rust = PackedRustCell.array(heap, MEMBERS, PackedRustCell.link(heap, 0));
            assertEquals(classes, PackedRustClasses.connect(rust, pairs));
            assertEquals(classes, NativeRustClasses.connect(rust, pairs));
            var c = PackedCCell.array(heap, MEMBERS, PackedCCell.link(heap, 0));
            assertEquals(classes, PackedCClasses.connect(c, pairs));
            assertEquals(classes, NativeCClasses.connect(c, pairs));
            var ocaml = PackedOcamlCell.array(heap, MEMBERS, PackedOcamlCell.link(heap, 0));
            assertEquals(classes, PackedOcamlClasses.connect(ocaml, pairs));
            assertEquals(classes, NativeOcamlClasses.connect(ocaml, pairs));
            var boxed = PackedBoxedCell.array(heap, MEMBERS, PackedBoxedCell.link(heap, 0));
            assertEquals(classes, PackedBoxedClasses.connect(boxed, pairs));
            assertEquals(classes, NativeBoxedClasses.connect(boxed, pairs));
            var dense = PackedDenseCell.array(heap, MEMBERS, PackedDenseCell.link(heap, 0));
            assertEquals(classes, PackedDenseClasses.connect(dense, pairs));
            assertEquals(classes, NativeDenseClasses.connect(dense, pairs));
        }
    }

    @Test
    void onlyTheBaselineTakesABlockForALink() {
        try (Heap heap = Heap.create()) {
            assertEquals(5, PackedCell.link(3).footprint());
            assertEquals(8, PackedDoubleEndedCell.link(heap, 3).footprint());
            assertEquals(8 + 16, PackedBaselineCell.link(heap, 3).footprint());
        }
    }
}
