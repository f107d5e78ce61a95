package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a constructor leave the heap as it was when it fails. */
public final class Undo {
    private Undo() {}

    /** Writes {@code body}, and takes back its allocations if it can fail after one. Most check first and allocate once. */
    public static void onFailure(Code code, @Nullable Expr memory, Runnable body) {
        List<Stmt> statements = code.nested(body);
        if (memory != null && canFailAfterAllocating(statements, memory)) {
            code.add(new Stmt.Undoable(memory, statements));
        } else {
            statements.forEach(code::add);
        }
    }

    private static boolean canFailAfterAllocating(List<Stmt> statements, Expr memory) {
        List<Stmt> inOrder = new ArrayList<>();
        Walk.statements(statements, inOrder::add);
        boolean allocated = false;
        for (Stmt statement : inOrder) {
            boolean callsOut = statement instanceof Stmt.Call
                    || (!(statement instanceof Stmt.Return)
                            && Walk.operands(statement).stream().anyMatch(Effects::acts));
            boolean passesHeap = callsOut
                    && Walk.operands(statement).stream().anyMatch(operand -> Walk.any(operand, memory::equals));
            boolean allocatesInLoop =
                    statement instanceof Stmt.For loop && Walk.any(loop.body(), Stmt.Allocate.class::isInstance);
            boolean canFail = callsOut || statement instanceof Stmt.Fail || statement instanceof Stmt.Allocate;
            if (passesHeap || allocatesInLoop || (allocated && canFail)) {
                return true;
            }
            allocated |= statement instanceof Stmt.Allocate;
        }
        return false;
    }
}
