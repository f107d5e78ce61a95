package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import java.util.List;

/** The passes, in their order. */
public final class Optimiser {
    /** Each step of tidying opens chances for the others; after this many rounds few are left. */
    private static final int MOST_ROUNDS = 4;

    private Optimiser() {}

    public static Program optimise(Program program, Target target) {
        Program result = Unreachable.drop(Words.run(program));
        result = Unreachable.drop(Inliner.run(result, Optimiser::tidy));
        result = IfConversion.run(result, target, Optimiser::tidy);
        result = Rewrite.functions(result, function -> function.withBody(finish(function.body(), target)));
        return target == Target.JAVA
                ? LongMethods.run(LongParameterLists.run(result, LongParameterLists.MOST_SLOTS), LongMethods.LONGEST)
                : result;
    }

    private static List<Stmt> finish(List<Stmt> body, Target target) {
        List<Stmt> fused = FusedMasks.run(body);
        if (!fused.equals(body)) {
            // Tests that have become cheap can share a branch, and be fused in turn.
            fused = FusedMasks.run(tidy(fused));
        }
        return target == Target.JAVA ? WordRuns.run(Copies.run(PlainRanges.run(fused))) : fused;
    }

    /** The passes that only ever make a body smaller or plainer. */
    static List<Stmt> tidy(List<Stmt> original) {
        List<Stmt> body = original;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Stmt> before = body;
            if (!isStraight(body)) {
                body = Selects.run(Nesting.run(Jumps.run(body)));
            }
            body = DeadCode.run(Simplifier.run(Versions.run(body)));
            if (isStraight(body) || body.equals(before)) {
                break;
            }
        }
        return body;
    }

    private static boolean isStraight(List<Stmt> body) {
        return body.stream().allMatch(Flow::isStraight);
    }
}
