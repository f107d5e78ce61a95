package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Variables;
import dev.inlay.processor.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes out the copy that lowering makes of a mutable variable, where the variable does not change while the copy is in
 * use: {@code before = sum; sum = before + x;} becomes {@code sum = sum + x}. So it does with a copy that only widens. It runs last, and for the reader's sake,
 * since the other passes know more of the copy than of the variable.
 */
final class Copies {
    private final Map<Var, Expr> originals = new HashMap<>();
    private final Map<Var, Integer> copiedAt = new HashMap<>();
    private final Map<Expr, Integer> assignedAt = new HashMap<>();
    private int now;

    private Copies() {}

    static List<Stmt> run(List<Stmt> body) {
        Copies pass = new Copies();
        pass.examine(body);
        return pass.originals.isEmpty() ? body : DeadCode.run(Rewrite.everywhere(body, node -> pass.original(node)));
    }

    private Expr original(Expr node) {
        Expr original = node instanceof Var copy ? originals.get(copy) : null;
        return original == null ? node : Rewrite.operands(original, this::original);
    }

    /** Walks in the order of the text, in which no jump but that of a loop leads back. */
    private void examine(List<Stmt> body) {
        for (Stmt statement : body) {
            Walk.operands(statement).forEach(operand -> Walk.expressions(operand, this::use));
            switch (statement) {
                case Stmt.Let(var copy, Var original)
                when original.mutable()
                        && !copy.mutable()
                        && copy.type().equals(original.type())
                        && !(copy.type() instanceof IrType.Wide) -> {
                    originals.put(copy, original);
                    copiedAt.put(copy, now);
                }
                case Stmt.Let(var copy, Expr.Convert cast)
                when !copy.mutable()
                        && copy.type().equals(IrType.LONG)
                        && cast.value() instanceof Var original
                        && !original.mutable()
                        && !copiedAt.containsKey(original) -> originals.put(copy, cast);
                case Stmt.Assign assign -> assignedAt.put(assign.variable(), ++now);
                case Stmt.Loop _, Stmt.For _ -> {
                    Walk.operands(statement).forEach(originals::remove);
                    Variables.assigned(List.of(statement)).forEach(variable -> assignedAt.put(variable, ++now));
                }
                default -> {}
            }
            Flow.bodies(statement).forEach(this::examine);
        }
    }

    private void use(Expr node) {
        if (node instanceof Expr.Host(var _, HostOp.Closure _, var captured)) {
            captured.forEach(originals::remove);
        } else if (node instanceof Var copy
                && assignedAt.getOrDefault(originals.get(copy), 0) > copiedAt.getOrDefault(copy, 0)) {
            originals.remove(copy);
        }
    }
}
