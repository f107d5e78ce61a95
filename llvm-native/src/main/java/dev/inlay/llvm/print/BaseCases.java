package dev.inlay.llvm.print;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Walk;
import java.util.List;

/**
 * Finds the paths on which a function gets its result from its arguments alone, as {@code case Empty _ -> 0} does. Half of
 * the calls in a walk over a tree end so, and a caller that tries these paths itself saves them. They have no effect, so
 * the function can start afresh where they give up.
 */
final class BaseCases {
    /** They are copied to each caller. */
    private static final int MOST_STATEMENTS = 24;

    private int statements;
    private boolean returns;

    private BaseCases() {}

    static boolean existIn(Function function) {
        BaseCases found = new BaseCases();
        boolean completes = found.follow(function.body()) && Flow.completes(function.body());
        return !(function.result() instanceof IrType.Wide)
                && (completes || found.returns)
                && found.statements <= MOST_STATEMENTS;
    }

    /** Whether a base case can go on through a statement, whatever the lists inside it hold. */
    static boolean admit(Stmt statement) {
        boolean isLight = switch (statement) {
            case Stmt.Let _, Stmt.Assign _, Stmt.If _, Stmt.Switch _, Stmt.Block _, Stmt.Break _, Stmt.Return _ -> true;
            // The first round only, as of a function that calls itself last.
            case Stmt.Loop loop -> !Flow.completes(loop.body());
            default -> false;
        };
        return isLight
                && Walk.operands(statement).stream()
                        .noneMatch(operand -> operand.type() instanceof IrType.Wide
                                || Walk.any(
                                        operand, node -> node instanceof Expr.Load || node instanceof Expr.Element));
    }

    /** Whether it admits the whole list. */
    private boolean follow(List<Stmt> list) {
        for (Stmt statement : list) {
            if (!admit(statement)) {
                return false;
            }
            statements++;
            returns |= statement instanceof Stmt.Return;
            Flow.bodies(statement).forEach(this::follow);
        }
        return true;
    }
}
