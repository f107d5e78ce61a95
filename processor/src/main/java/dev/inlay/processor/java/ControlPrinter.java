package dev.inlay.processor.java;

import com.palantir.javapoet.CodeBlock;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints the statements that nest, and the jumps out of them. A label is printed only where a jump needs it. */
final class ControlPrinter {
    private final CodeBlock.Builder out;
    private final ExprPrinter expressions;
    private final Identifiers variables;
    private final Temporaries temporaries;
    private final Consumer<Stmt> statements;
    private final Identifiers labels = new Identifiers(Set.of());
    private final Set<Label> needed = new HashSet<>();
    private final Map<Label, String> names = new HashMap<>();

    ControlPrinter(
            CodeBlock.Builder out,
            List<Stmt> body,
            ExprPrinter expressions,
            Identifiers variables,
            Temporaries temporaries,
            Consumer<Stmt> statements) {
        this.out = out;
        this.expressions = expressions;
        this.variables = variables;
        this.temporaries = temporaries;
        this.statements = statements;
        findNeededLabels(body, null, null);
    }

    void print(Stmt.If branch) {
        if (branch.then().isEmpty()) {
            out.beginControlFlow(
                    "if ($L)", expressions.negation(branch.condition()).code());
            nested(branch.otherwise());
            out.endControlFlow();
            return;
        }
        out.beginControlFlow("if ($L)", expressions.print(branch.condition()).code());
        nested(branch.then());
        List<Stmt> rest = branch.otherwise();
        while (rest.size() == 1 && rest.getFirst() instanceof Stmt.If(var condition, var then, var otherwise)) {
            out.nextControlFlow("else if ($L)", expressions.print(condition).code());
            nested(then);
            rest = otherwise;
        }
        if (!rest.isEmpty()) {
            out.nextControlFlow("else");
            nested(rest);
        }
        out.endControlFlow();
    }

    void print(Stmt.Switch choice) {
        out.beginControlFlow("switch ($L)", expressions.print(choice.key()).code());
        for (Stmt.Case arm : choice.cases()) {
            CodeBlock keys =
                    arm.keys().stream().map(key -> CodeBlock.of("$L", key)).collect(CodeBlock.joining(",$W"));
            arm(CodeBlock.of("case $L", keys), arm.body());
        }
        if (!choice.otherwise().isEmpty()) {
            arm(CodeBlock.of("default"), choice.otherwise());
        }
        out.endControlFlow();
    }

    void print(Stmt.Block block) {
        labelled(block.label(), () -> {
            out.add("{\n").indent();
            nested(block.body());
            out.endControlFlow();
        });
    }

    void print(Stmt.Loop loop) {
        labelled(loop.label(), () -> {
            List<Stmt> body = loop.body();
            // Java takes a loop with a constant condition to be endless or dead, which the IR does not.
            if (!body.isEmpty()
                    && body.getFirst() instanceof Stmt.If(var exit, var then, var otherwise)
                    && then.equals(List.of(new Stmt.Break(loop.label())))
                    && otherwise.isEmpty()
                    && Walk.any(exit, Var.class::isInstance)) {
                out.beginControlFlow("while ($L)", expressions.negation(exit).code());
                nested(body.subList(1, body.size()));
            } else {
                out.beginControlFlow("while (true)");
                nested(body);
            }
            out.endControlFlow();
        });
    }

    void print(Stmt.For loop) {
        Var index = loop.index();
        CodeBlock from = expressions.assigned(loop.from()).code();
        CodeBlock to = expressions.assigned(loop.to()).atLeast(Phrase.Binding.SUM);
        labelled(
                loop.label(),
                () -> variables.scoped(() -> {
                    String counter = expressions.declare(index);
                    out.beginControlFlow(
                            "for ($1T $2L = $3L; $2L < $4L; $2L++)", Hosts.javaType(index.type()), counter, from, to);
                    if (temporaries.isCaptured(index)) {
                        // A lambda cannot read the counter, which changes.
                        out.addStatement(
                                "$T $L = $L", Hosts.javaType(index.type()), expressions.declare(index), counter);
                    }
                    nested(loop.body());
                    out.endControlFlow();
                }));
    }

    void print(Stmt.Undoable undoable) {
        Var mark = new Var("mark", IrType.LONG);
        statements.accept(new Stmt.Let(mark, new Expr.Limit(undoable.memory())));
        out.beginControlFlow("try");
        nested(undoable.body());
        variables.scoped(() -> {
            String failure = variables.take("failure");
            out.nextControlFlow("catch ($T $L)", Throwable.class, failure);
            out.addStatement(
                    expressions.ofMemory("release", undoable.memory(), mark).code());
            out.addStatement("throw $L", failure);
        });
        out.endControlFlow();
    }

    void jump(String keyword, Label target) {
        out.addStatement("$L", needed.contains(target) ? keyword + " " + names.get(target) : keyword);
    }

    private void arm(CodeBlock head, List<Stmt> body) {
        if (body.size() == 1 && (body.getFirst() instanceof Stmt.Fail || body.getFirst() instanceof Stmt.Assign)) {
            out.add("$L -> ", head);
            nested(body);
        } else {
            out.beginControlFlow("$L ->", head);
            nested(body);
            out.endControlFlow();
        }
    }

    private void nested(List<Stmt> body) {
        variables.scoped(() -> body.forEach(statements));
    }

    private void labelled(Label label, Runnable statement) {
        labels.scoped(() -> {
            if (needed.contains(label)) {
                names.put(label, labels.take(label.hint()));
                out.add("$L: ", names.get(label));
            }
            statement.run();
        });
    }

    /** A bare {@code continue} means the innermost loop, and so does a bare {@code break} outside a switch. */
    private void findNeededLabels(List<Stmt> body, @Nullable Label bareBreak, @Nullable Label bareContinue) {
        for (Stmt statement : body) {
            switch (statement) {
                case Stmt.Break(var target) when !target.equals(bareBreak) -> needed.add(target);
                case Stmt.Continue(var target) when !target.equals(bareContinue) -> needed.add(target);
                case Stmt.Loop loop -> findNeededLabels(loop.body(), loop.label(), loop.label());
                case Stmt.For loop -> findNeededLabels(loop.body(), loop.label(), loop.label());
                default -> {
                    for (List<Stmt> inner : Flow.bodies(statement)) {
                        findNeededLabels(inner, statement instanceof Stmt.Switch ? null : bareBreak, bareContinue);
                    }
                }
            }
        }
    }
}
