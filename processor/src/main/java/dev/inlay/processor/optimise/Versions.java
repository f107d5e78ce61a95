package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Replaces a mutable variable by one immutable variable for each of its values, where it is assigned only in the list
 * that declares it. The other passes know far more of immutable ones.
 */
final class Versions {
    private final Set<Var> straight = new HashSet<>();
    private final Map<Var, Var> current = new HashMap<>();

    private Versions() {}

    static List<Stmt> run(List<Stmt> body) {
        Versions pass = new Versions();
        pass.findStraight(body);
        return pass.straight.isEmpty() ? body : pass.rename(body);
    }

    private void findStraight(List<Stmt> body) {
        Set<Var> own = new HashSet<>();
        for (Stmt statement : body) {
            switch (statement) {
                case Stmt.Let(var variable, var _)
                when variable.mutable() -> {
                    own.add(variable);
                    straight.add(variable);
                }
                case Stmt.Assign(var variable, var _) when !own.contains(variable) -> straight.remove(variable);
                case Stmt.SetWord set -> straight.remove(set.wide());
                default -> Flow.bodies(statement).forEach(this::findStraight);
            }
        }
    }

    private List<Stmt> rename(List<Stmt> body) {
        List<Stmt> renamed = new ArrayList<>();
        for (Stmt original : body) {
            Stmt statement = Rewrite.operands(original, operand -> Rewrite.everywhere(operand, this::read));
            renamed.add(
                    switch (statement) {
                        case Stmt.Let(var variable, var value)
                        when straight.contains(variable) -> version(variable, value);
                        case Stmt.Assign(var variable, var value)
                        when straight.contains(variable) -> version(variable, value);
                        default -> Rewrite.bodies(statement, this::rename);
                    });
        }
        return renamed;
    }

    private Expr read(Expr node) {
        return node instanceof Var variable ? current.getOrDefault(variable, variable) : node;
    }

    private Stmt version(Var variable, Expr value) {
        Var version = new Var(variable.hint(), variable.type());
        current.put(variable, version);
        return new Stmt.Let(version, value);
    }
}
