package dev.inlay.llvm.prefetch;

import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.sub;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Copies statements up to the first on each path that has an effect, loops or returns. A rehearsal runs with values that the
 * program may never meet, so it trusts none of the program's checks: a load that is out of bounds reads the start of its heap
 * or array. That is safe if the caller has seen to it that each of the {@link #sources} has a word, or an element.
 */
final class Rehearsal {
    private static final int MOST_STATEMENTS = 120;

    private final Code code;
    private final Label stop;
    private final Map<Var, Expr> variables = new HashMap<>();
    private final Map<Label, Label> labels = new HashMap<>();
    private final Set<Expr> sources = new LinkedHashSet<>();
    private int statements;

    /** A path that can go no further leaves {@code stop}. */
    Rehearsal(Code code, Label stop) {
        this.code = code;
        this.stop = stop;
    }

    /** The heaps and arrays that it loads from. */
    Set<Expr> sources() {
        return sources;
    }

    /** Gives a variable a value of the rehearsal's own. */
    void bind(Var variable, Expr value) {
        variables.put(
                variable,
                variable.mutable() ? code.variable(variable.hint(), value) : code.let(variable.hint(), value));
    }

    /** Whether a value can be computed anywhere, once its loads are made safe. */
    static boolean admits(Expr value) {
        return !Walk.any(value, node -> switch (node) {
            case Expr.Apply apply
            when apply.op().divides() ->
                !(apply.operands().getLast() instanceof Expr.Const divisor && divisor.bits() != 0);
            case Var variable
            when !(variable.type() instanceof IrType.Scalar) ->
                variable.mutable() || variable.type() instanceof IrType.Wide;
            default -> !(node.type() instanceof IrType.Scalar);
        });
    }

    /** A value that it {@link #admits}. */
    Expr copy(Expr value) {
        return Rewrite.everywhere(value, node -> switch (node) {
            case Var variable -> variables.getOrDefault(variable, variable);
            case Expr.Load(var memory, var offset, var bytes, var bigEndian) -> {
                Expr last = sub(new Expr.Limit(memory), int64(bytes));
                yield new Expr.Load(memory, within(memory, offset, last), bytes, bigEndian);
            }
            case Expr.Element(var array, var index) ->
                new Expr.Element(array, within(array, index, sub(new Expr.Length(array), int32(1))));
            default -> node;
        });
    }

    private Expr within(Expr source, Expr position, Expr last) {
        sources.add(source);
        Expr wanted = code.let("wanted", position);
        Expr start = new Expr.Const((IrType.Scalar) position.type(), 0);
        return new Expr.Select(apply(Op.UNSIGNED_LE, wanted, last), wanted, start);
    }

    /** Goes on into a function, and does not come back. */
    void enter(Function callee, Stmt.Call call, Predicate<Stmt> special) {
        List<Expr> arguments = call.arguments().stream().map(this::copy).toList();
        // The callee may be the function whose other paths are yet to be copied.
        Map<Var, Expr> callersVariables = Map.copyOf(variables);
        Map<Label, Label> callersLabels = Map.copyOf(labels);
        for (int i = 0; i < arguments.size(); i++) {
            bind(callee.parameters().get(i), arguments.get(i));
        }
        copy(callee.body(), special);
        code.leave(stop);
        variables.putAll(callersVariables);
        labels.putAll(callersLabels);
    }

    /** {@code special} sees each statement first, and says whether it has dealt with it. */
    void copy(List<Stmt> body, Predicate<Stmt> special) {
        for (Stmt statement : body) {
            boolean isCheck = statement instanceof Stmt.If && Flow.isStraight(statement);
            if (!code.isReachable() || isCheck) {
                continue;
            }
            if (++statements > MOST_STATEMENTS
                    || !Walk.operands(statement).stream().allMatch(Rehearsal::admits)) {
                code.leave(stop);
            } else if (!special.test(statement)) {
                copy(statement, special);
            }
        }
    }

    private void copy(Stmt statement, Predicate<Stmt> special) {
        switch (statement) {
            case Stmt.Let(var variable, var value) -> bind(variable, copy(value));
            case Stmt.Assign(var variable, var value)
            when variables.get(variable) instanceof Var own -> code.assign(own, copy(value));
            case Stmt.If _, Stmt.Switch _ ->
                code.add(Rewrite.bodies(
                        Rewrite.operands(statement, this::copy), body -> code.nested(() -> copy(body, special))));
            case Stmt.Block(var label, var body) ->
                code.block(label.hint(), own -> {
                    labels.put(label, own);
                    copy(body, special);
                });
            case Stmt.Break(var label) -> code.leave(labels.getOrDefault(label, stop));
            case Stmt.Undoable undoable -> copy(undoable.body(), special);
            case Stmt.Call call when Hint.calledBy(call).isPresent() -> code.add(Rewrite.operands(call, this::copy));
            default -> code.leave(stop);
        }
    }
}
