package dev.inlay.llvm.print;

import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Turns the statements that nest or jump into blocks and branches. */
final class ControlPrinter {
    /** Where {@code Continue} and {@code Break} go. */
    private record Exits(String again, String after) {}

    private final Body body;
    private final ExprPrinter expressions;
    private final Consumer<List<Stmt>> statements;
    private final Map<Label, Exits> exits = new HashMap<>();

    ControlPrinter(Body body, ExprPrinter expressions, Consumer<List<Stmt>> statements) {
        this.body = body;
        this.expressions = expressions;
        this.statements = statements;
    }

    void print(Stmt.If branch) {
        String then = body.label("then");
        String otherwise = body.label("else");
        String after = body.label("after");
        Operand condition = expressions.print(branch.condition());
        if (fails(branch.then())) {
            body.branchSeldom(condition, then, otherwise);
        } else if (fails(branch.otherwise())) {
            body.branchSeldom(body.not(condition), otherwise, then);
        } else {
            body.branch(condition, then, otherwise);
        }
        arm(then, branch.then(), after);
        arm(otherwise, branch.otherwise(), after);
        body.begin(after);
    }

    private static boolean fails(List<Stmt> arm) {
        return arm.size() == 1 && arm.getFirst() instanceof Stmt.Fail;
    }

    void print(Stmt.Switch choice) {
        String otherwise = body.label("default");
        String after = body.label("after");
        List<String> labels = new ArrayList<>();
        StringBuilder table = new StringBuilder();
        for (Stmt.Case each : choice.cases()) {
            String label = body.label("case");
            labels.add(label);
            each.keys().forEach(key -> table.append("\n    " + Operand.i32(key) + ", label %" + label));
        }
        body.end("switch " + expressions.print(choice.key()) + ", label %" + otherwise + " [" + table + " ]");
        for (int i = 0; i < labels.size(); i++) {
            arm(labels.get(i), choice.cases().get(i).body(), after);
        }
        arm(otherwise, choice.otherwise(), after);
        body.begin(after);
    }

    void print(Stmt.Block block) {
        String after = exitsOf(block.label()).after();
        statements.accept(block.body());
        body.begin(after);
    }

    void print(Stmt.Loop loop) {
        Exits own = exitsOf(loop.label());
        arm(own.again(), loop.body(), own.again());
        body.begin(own.after());
    }

    void print(Stmt.For loop) {
        Exits own = exitsOf(loop.label());
        String test = body.label("test");
        String round = body.label("round");
        Operand to = expressions.print(loop.to());
        Operand counter = body.slot(to.type());
        body.store(expressions.print(loop.from()), counter);

        body.begin(test);
        Operand index = body.load(to.type(), counter);
        expressions.bind(loop.index(), index);
        body.branch(body.compare("icmp slt", index, to), round, own.after());
        arm(round, loop.body(), own.again());

        body.begin(own.again());
        // The index is below the bound, so this sum does not wrap.
        body.store(body.binary("add nsw", index, index.constant(1)), counter);
        body.jump(test);
        body.begin(own.after());
    }

    void leave(Label label) {
        body.jump(Objects.requireNonNull(exits.get(label)).after());
    }

    void repeat(Label label) {
        body.jump(Objects.requireNonNull(exits.get(label)).again());
    }

    private Exits exitsOf(Label label) {
        Exits made = new Exits(body.label("again"), body.label("after"));
        exits.put(label, made);
        return made;
    }

    private void arm(String label, List<Stmt> arm, String next) {
        body.begin(label);
        statements.accept(arm);
        body.jump(next);
    }
}
