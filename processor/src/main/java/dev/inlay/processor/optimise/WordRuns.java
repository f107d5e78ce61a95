package dev.inlay.processor.optimise;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a run of words from one wide value to another in one call, so that a {@code with} method is short at any width. */
final class WordRuns {
    private static final int SHORTEST = 4;

    private WordRuns() {}

    static List<Stmt> run(List<Stmt> body) {
        List<Stmt> result = new ArrayList<>();
        for (int start = 0; start < body.size(); ) {
            int length = 1;
            while (start + length < body.size() && body.get(start + length).equals(later(body.get(start), length))) {
                length++;
            }
            if (length >= SHORTEST && body.get(start) instanceof Stmt.SetWord(var to, var index, Expr.WordOf from)) {
                result.add(new Stmt.Evaluate(Hosts.callStatic(
                        IrType.VOID,
                        ClassName.get(System.class),
                        "arraycopy",
                        from.wide(),
                        from.index(),
                        to,
                        index,
                        Exprs.int32(length))));
                start += length;
            } else {
                result.add(Rewrite.bodies(body.get(start++), WordRuns::run));
            }
        }
        return result;
    }

    /** For the copy of a word, that of the word so many places higher. */
    private static @Nullable Stmt later(Stmt copy, int places) {
        return copy instanceof Stmt.SetWord(var to, Expr.Const index, Expr.WordOf(Var from, Expr.Const source))
                        && !from.equals(to)
                ? new Stmt.SetWord(
                        to,
                        Exprs.int32((int) index.bits() + places),
                        new Expr.WordOf(from, Exprs.int32((int) source.bits() + places)))
                : null;
    }
}
