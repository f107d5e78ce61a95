package dev.inlay.samples.interpreter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import dev.inlay.samples.interpreter.Expr.Bin;
import dev.inlay.samples.interpreter.Expr.Num;
import dev.inlay.samples.interpreter.Expr.Sel;
import dev.inlay.samples.interpreter.Expr.Tup;
import dev.inlay.samples.interpreter.Expr.Var;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    @Test
    void thePapersFirstExampleIsTwoPi() {
        Expr product = new Bin(Operator.MULTIPLY, new Num(2), new Var("pi"));
        Expr example = new Sel(0, new Tup(List.of(product, new Num(1))));
        try (Heap heap = Heap.create()) {
            PackedExpr packed = PackedExpr.pack(heap, example);
            assertEquals(2 * Math.PI, PackedEvaluator.evaluate(packed, 0));
            assertEquals(product, PackedEvaluator.simplify(packed).unpack());
        }
    }

    @Test
    void everyLayoutAgreesWithTheRecords() {
        Random random = new Random(3);
        try (Heap heap = Heap.create()) {
            for (int leaves = 1; leaves < 100; leaves++) {
                Expr plain = RandomExpressions.withLeaves(leaves, random);
                double value = Evaluator.evaluate(plain, 0.5);
                Expr simple = Evaluator.simplify(plain);
                assertEquals(value, Evaluator.evaluate(simple, 0.5));
                var compact = PackedExpr.pack(heap, plain);
                var doubleEnded = PackedDoubleEndedExpr.pack(heap, plain);
                var baseline = PackedBaselineExpr.pack(heap, plain);
                assertEquals(value, PackedEvaluator.evaluate(compact, 0.5));
                assertEquals(value, PackedDoubleEndedEvaluator.evaluate(doubleEnded, 0.5));
                assertEquals(value, PackedBaselineEvaluator.evaluate(baseline, 0.5));
                assertEquals(simple, PackedEvaluator.simplify(compact).unpack());
                assertEquals(
                        simple, PackedDoubleEndedEvaluator.simplify(doubleEnded).unpack());
                assertEquals(simple, PackedBaselineEvaluator.simplify(baseline).unpack());
            }
        }
    }
}
