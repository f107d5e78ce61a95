package dev.inlay.processor.ir;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells how a list of statements is tied to those around it. Each answer is in the order of the text. */
public final class Variables {
    private Variables() {}

    /** The variables that it reads or changes and does not declare. */
    public static Set<Var> free(List<Stmt> body) {
        Set<Var> used = new LinkedHashSet<>();
        Walk.expressions(body, node -> {
            if (node instanceof Var variable) {
                used.add(variable);
            }
        });
        used.addAll(assigned(body));
        Walk.statements(
                body,
                statement -> used.remove(statement instanceof Stmt.For loop ? loop.index() : Walk.declared(statement)));
        return used;
    }

    /** The variables that it changes, wherever they are declared. */
    public static Set<Var> assigned(List<Stmt> body) {
        Set<Var> assigned = new LinkedHashSet<>();
        Walk.statements(body, statement -> {
            switch (statement) {
                case Stmt.Assign assign -> assigned.add(assign.variable());
                case Stmt.SetWord set -> assigned.add(set.wide());
                default -> {}
            }
        });
        return assigned;
    }

    /** The variables from outside that it gives a new value as a whole. */
    public static Set<Var> outputs(List<Stmt> body) {
        Set<Var> outputs = new LinkedHashSet<>();
        Walk.statements(body, statement -> {
            if (statement instanceof Stmt.Assign assign) {
                outputs.add(assign.variable());
            }
        });
        outputs.retainAll(free(body));
        return outputs;
    }

    /** The different jumps and returns by which control can leave it. A fault is none of them. */
    public static Set<Stmt> exits(List<Stmt> body) {
        Set<Label> own = new HashSet<>();
        Set<Stmt> exits = new LinkedHashSet<>();
        Walk.statements(body, statement -> {
            switch (statement) {
                case Stmt.Block block -> own.add(block.label());
                case Stmt.Loop loop -> own.add(loop.label());
                case Stmt.For loop -> own.add(loop.label());
                case Stmt.Break(var label) when !own.contains(label) -> exits.add(statement);
                case Stmt.Continue(var label) when !own.contains(label) -> exits.add(statement);
                case Stmt.Return _ -> exits.add(statement);
                default -> {}
            }
        });
        return exits;
    }
}
