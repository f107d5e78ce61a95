package dev.inlay.samples.expressions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import dev.inlay.samples.expressions.Exp.I;
import dev.inlay.samples.expressions.Exp.Plus;
import dev.inlay.samples.expressions.Exp.V;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    private static final List<UnaryOperator<PackedTight>> TIGHT =
            List.of(PackedTightEvaluator::eval, NativeTightEvaluator::eval);

    /** The words are worked out from the paper's Fig. 5a. */
    @Test
    void resultsTakeEachFormOfThePaper() {
        try (Heap heap = Heap.create()) {
            PackedTight x = PackedTight.v(heap, "x");
            PackedTight sum = PackedTight.pack(heap, new Plus(new I(12), new I(30)));
            for (UnaryOperator<PackedTight> eval : TIGHT) {
                long used = heap.used();
                assertEquals(0x0000002a_00000001L, eval.apply(sum).bits());
                assertEquals(used, heap.used());
                assertBlock(eval.apply(PackedTight.plus(heap, sum, x)), 0x0000002a_00000000L, x.bits());
                assertBlock(eval.apply(PackedTight.plus(heap, x, sum)), 0x0000002a_00000001L, x.bits());
                assertBlock(eval.apply(PackedTight.plus(heap, x, x)), 2, x.bits(), x.bits());
            }
        }
    }

    @Test
    void bothLayoutsAndBothBackEndsAgreeWithTheRecords() {
        Random random = new Random(5);
        try (Heap heap = Heap.create()) {
            for (int round = 0; round < 300; round++) {
                Exp exp = any(random, 6);
                Exp expected = Evaluator.eval(exp);
                PackedExp boxed = PackedExp.pack(heap, exp);
                assertEquals(expected, PackedEvaluator.eval(boxed).unpack());
                assertEquals(expected, NativeEvaluator.eval(boxed).unpack());
                for (UnaryOperator<PackedTight> eval : TIGHT) {
                    PackedTight result = eval.apply(PackedTight.from(heap, boxed));
                    result.verify();
                    assertEquals(expected, result.unpack());
                }
            }
        }
    }

    private static Exp any(Random random, int depth) {
        if (depth > 0 && random.nextInt(4) > 0) {
            return new Plus(any(random, depth - 1), any(random, depth - 1));
        }
        return random.nextInt(5) == 0 ? new V("v" + random.nextInt(3)) : new I(random.nextInt());
    }

    private static void assertBlock(PackedTight sum, long... words) {
        assertArrayEquals(
                words,
                sum.heap()
                        .segment()
                        .asSlice(sum.bits(), (long) Long.BYTES * words.length)
                        .toArray(ValueLayout.JAVA_LONG));
    }
}
