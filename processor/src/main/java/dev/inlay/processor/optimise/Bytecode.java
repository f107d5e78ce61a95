package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Tells how much room a function will take in a class file. Sizes are estimates that err on the high side. */
final class Bytecode {
    /** The index of a local takes one byte or three. */
    private static final int LOCAL = 3;

    private static final int CALL = 3;
    private static final int JUMP = 3;

    private Bytecode() {}

    /** The slots that parameters take, of which a method has 255. */
    static int slots(Collection<Var> parameters) {
        return parameters.stream()
                .mapToInt(each -> each.type().equals(IrType.LONG) || each.type().equals(IrType.DOUBLE) ? 2 : 1)
                .sum();
    }

    static int size(List<Stmt> body) {
        int size = 0;
        for (Stmt statement : body) {
            size += ownSize(statement);
            for (List<Stmt> inner : Flow.bodies(statement)) {
                size += size(inner);
            }
        }
        return size;
    }

    /** The bytes of a statement without those of the lists inside it. */
    static int ownSize(Stmt statement) {
        int size = switch (statement) {
            case Stmt.Switch choice -> table(choice) + JUMP * choice.cases().size();
            case Stmt.Fail fail -> 4 * CALL + CALL * fail.fault().message().size();
            case Stmt.For _, Stmt.Undoable _, Stmt.Allocate _ -> 24;
            default -> LOCAL + CALL;
        };
        for (Expr operand : Walk.operands(statement)) {
            size += size(operand);
        }
        return size;
    }

    /** javac makes a table with an entry for each number unless fewer than one in five are keys. */
    private static int table(Stmt.Switch choice) {
        IntSummaryStatistics keys = choice.cases().stream()
                .flatMap(arm -> arm.keys().stream())
                .mapToInt(key -> key)
                .summaryStatistics();
        long span = Math.max(0, (long) keys.getMax() - keys.getMin() + 1);
        return 16 + (int) (span <= 5 * keys.getCount() ? 4 * span : 8 * keys.getCount());
    }

    private static int size(Expr value) {
        int size = switch (value) {
            case Expr.Apply apply when apply.op().isComparison() -> CALL + 2 * JUMP + 2;
            case Expr.Extract _, Expr.Select _ -> 8;
            case Expr.Host _, Expr.Zero _ -> 2 * CALL;
            case Expr.Convert _, Expr.Element _, Expr.WordOf _, Expr.Length _ -> 1;
            default -> LOCAL;
        };
        for (Expr operand : Walk.operands(value)) {
            size += size(operand);
        }
        return size;
    }
}
