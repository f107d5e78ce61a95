package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Drops the variables that nothing reads, and the statements that then do nothing. It walks a function backwards. */
final class DeadCode {
    private final Map<Var, Integer> reads = new HashMap<>();
    private final Set<Var> written = new HashSet<>();

    private DeadCode() {}

    static List<Stmt> run(List<Stmt> body) {
        DeadCode pass = new DeadCode();
        Walk.statements(body, statement -> pass.count(statement, 1));
        return pass.sweep(body);
    }

    /** A variable that only feeds itself, as an unused counter does, is not read. */
    private void count(Stmt statement, int step) {
        Var target =
                statement instanceof Stmt.Assign(var variable, var value) && !Effects.acts(value) ? variable : null;
        for (Expr operand : Walk.operands(statement)) {
            Walk.expressions(operand, node -> {
                if (node instanceof Var variable && !variable.equals(target)) {
                    reads.merge(variable, step, Integer::sum);
                }
            });
        }
    }

    private List<Stmt> sweep(List<Stmt> body) {
        List<Stmt> kept = new ArrayList<>();
        for (Stmt original : body.reversed()) {
            Stmt statement = Rewrite.bodies(original, this::sweep);
            if (!isIdle(statement)) {
                keep(statement, kept);
            } else if (!Effects.acts(statement)) {
                count(statement, -1);
            } else {
                Walk.operands(statement).reversed().stream()
                        .filter(Effects::acts)
                        .forEach(effect -> kept.add(new Stmt.Evaluate(effect)));
                Walk.operands(statement).stream()
                        .filter(operand -> !Effects.acts(operand))
                        .forEach(operand -> count(new Stmt.Evaluate(operand), -1));
            }
        }
        return kept.reversed();
    }

    private void keep(Stmt statement, List<Stmt> kept) {
        switch (statement) {
            case Stmt.Assign assign -> written.add(assign.variable());
            case Stmt.SetWord set -> written.add(set.wide());
            default -> {}
        }
        // A first value that is replaced at once.
        if (statement instanceof Stmt.Let(var variable, Expr.Const _)
                && !kept.isEmpty()
                && kept.getLast() instanceof Stmt.Assign(var target, var value)
                && target.equals(variable)
                && !Walk.any(value, variable::equals)) {
            kept.set(kept.size() - 1, new Stmt.Let(variable, value));
        } else {
            kept.add(statement);
        }
    }

    private boolean isIdle(Stmt statement) {
        return switch (statement) {
            case Stmt.Let let -> isUnread(let.variable()) && !written.contains(let.variable());
            case Stmt.Assign assign -> isUnread(assign.variable());
            case Stmt.SetWord set -> isUnread(set.wide());
            case Stmt.Evaluate(var value) -> Effects.isTimeless(value);
            case Stmt.If _, Stmt.Switch _, Stmt.Block _, Stmt.For _, Stmt.Undoable _ ->
                Flow.bodies(statement).stream().allMatch(List::isEmpty);
            default -> false;
        };
    }

    private boolean isUnread(Var variable) {
        return reads.getOrDefault(variable, 0) == 0;
    }
}
