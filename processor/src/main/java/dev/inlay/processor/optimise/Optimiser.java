package dev.inlay.processor.optimise;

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
        return Rewrite.functions(result, function -> function.withBody(Copies.run(function.body())));
    }

    /** The passes that only ever make a body smaller or plainer. */
    static List<Stmt> tidy(List<Stmt> original) {
        List<Stmt> body = original;
        int size = Integer.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            body = Jumps.run(body);
            body = Nesting.run(body);
            body = Selects.run(body);
            body = Versions.run(body);
            body = Simplifier.run(body);
            body = DeadCode.run(body);
            int before = size;
            size = Cost.size(body);
            if (size == before) {
                break;
            }
        }
        return body;
    }
}
