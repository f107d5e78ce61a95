package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies statements with new variables and labels, so that a copy can stand beside its original. */
final class Copier {
    private final Map<Var, Expr> variables = new HashMap<>();
    private final Map<Stmt, Stmt> jumps = new HashMap<>();

    /** Has the copies read {@code value} in place of a variable. If they assign the variable, it must be one too. */
    Copier replacing(Var variable, Expr value) {
        variables.put(variable, value);
        return this;
    }

    /** Has the copies take another jump in place of one that leaves them. */
    Copier redirecting(Stmt jump, Stmt other) {
        jumps.put(jump, other);
        return this;
    }

    Expr copy(Expr value) {
        return Rewrite.everywhere(
                value, node -> node instanceof Var variable ? variables.getOrDefault(variable, node) : node);
    }

    List<Stmt> copy(List<Stmt> body) {
        List<Stmt> copies = new ArrayList<>(body.size());
        for (Stmt statement : body) {
            copies.add(Rewrite.bodies(renamed(Rewrite.operands(statement, this::copy)), this::copy));
        }
        return copies;
    }

    private Stmt renamed(Stmt statement) {
        return switch (statement) {
            case Stmt.Let(var variable, var value) -> new Stmt.Let(fresh(variable), value);
            case Stmt.Assign(var variable, var value) -> new Stmt.Assign((Var) copy(variable), value);
            case Stmt.SetWord(var wide, var index, var value) -> new Stmt.SetWord((Var) copy(wide), index, value);
            case Stmt.Allocate(var offset, var memory, var bytes, var align, var reach) ->
                new Stmt.Allocate(fresh(offset), memory, bytes, align, reach);
            case Stmt.Call(var result, var callee, var arguments) ->
                new Stmt.Call(result == null ? null : fresh(result), callee, arguments);
            case Stmt.Block(var label, var body) -> new Stmt.Block(fresh(label), body);
            case Stmt.Loop(var label, var body) -> new Stmt.Loop(fresh(label), body);
            case Stmt.For(var label, var index, var from, var to, var body) ->
                new Stmt.For(fresh(label), fresh(index), from, to, body);
            case Stmt.Break _, Stmt.Continue _ -> jumps.getOrDefault(statement, statement);
            default -> statement;
        };
    }

    private Var fresh(Var variable) {
        Var fresh = new Var(variable.hint(), variable.type(), variable.mutable());
        variables.put(variable, fresh);
        return fresh;
    }

    private Label fresh(Label label) {
        Label fresh = new Label(label.hint());
        redirecting(new Stmt.Break(label), new Stmt.Break(fresh));
        redirecting(new Stmt.Continue(label), new Stmt.Continue(fresh));
        return fresh;
    }
}
