package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites each condition through a {@link Formula}, where that saves operations, counting those that it makes dead. */
final class FusedMasks {
    private final Knowledge knowledge = new Knowledge();
    private final FormulaReader reader = new FormulaReader(knowledge, knowledge::bits);
    private final Map<Var, Integer> uses = new HashMap<>();

    private FusedMasks() {}

    static List<Stmt> run(List<Stmt> body) {
        if (!Walk.any(body, statement -> Walk.operands(statement).stream().anyMatch(FusedMasks::hasTest))) {
            return body;
        }
        FusedMasks pass = new FusedMasks();
        Walk.expressions(body, node -> {
            if (node instanceof Var variable) {
                pass.uses.merge(variable, 1, Integer::sum);
            }
        });
        return DeadCode.run(pass.fuse(body));
    }

    private static boolean hasTest(Expr value) {
        // The check of a pointer has nothing to fuse, and most functions have no other.
        return !Walk.any(value, Expr.Limit.class::isInstance)
                && Walk.any(
                        value, node -> node instanceof Expr.Apply && node.type().equals(IrType.BOOLEAN));
    }

    private List<Stmt> fuse(List<Stmt> body) {
        List<Stmt> fused = new ArrayList<>();
        for (Stmt statement : body) {
            fused.add(Rewrite.bodies(Rewrite.operands(statement, this::fuse), this::fuse));
            if (statement instanceof Stmt.Let(var variable, var value) && !variable.mutable()) {
                knowledge.define(variable, value);
            }
        }
        return fused;
    }

    private Expr fuse(Expr value) {
        if (value instanceof Expr.Apply && value.type().equals(IrType.BOOLEAN) && !Effects.acts(value)) {
            Expr fused = new FormulaWriter(reader).write(reader.read(value));
            if (cost(fused) < cost(value)) {
                return fused;
            }
        }
        return Rewrite.operands(value, this::fuse);
    }

    /** The operations of an expression, with those of the variables that nothing else reads. */
    private int cost(Expr value) {
        Map<Var, Integer> seen = new HashMap<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(value));
        int cost = 0;
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            cost += Cost.ofNode(node);
            pending.addAll(Walk.operands(node));
            if (node instanceof Var variable
                    && seen.merge(variable, 1, Integer::sum).equals(uses.get(variable))) {
                pending.push(knowledge.definition(variable));
            }
        }
        return cost;
    }
}
