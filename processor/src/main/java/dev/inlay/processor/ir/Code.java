package dev.inlay.processor.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Writes the body of one function, a statement at a time. Nested lists are written by callbacks, so the Java that lowers
 * a construct has the shape of its result. A statement that control cannot reach is dropped.
 */
public final class Code {
    private static final class Scope {
        final List<Stmt> statements = new ArrayList<>();
        final Map<Object, Expr> known = new HashMap<>();
        boolean reachable = true;
    }

    private final Deque<Scope> scopes = new ArrayDeque<>();

    private Code() {}

    /** The statements that {@code writer} adds. */
    public static List<Stmt> write(Consumer<Code> writer) {
        Code code = new Code();
        return code.nested(() -> writer.accept(code));
    }

    /** The statements that {@code writer} adds, kept apart for a statement that the caller makes of them. */
    public List<Stmt> nested(Runnable writer) {
        scopes.push(new Scope());
        writer.run();
        return scopes.pop().statements;
    }

    public void add(Stmt statement) {
        Scope scope = scopes.element();
        if (scope.reachable) {
            scope.statements.add(statement);
            scope.reachable = Flow.completes(statement);
        }
    }

    /** Whether control can get to the next statement of the current list. */
    public boolean isReachable() {
        return scopes.element().reachable;
    }

    /** Evaluates {@code value} now, and gives a stable expression for the result. */
    public Expr let(String hint, Expr value) {
        if (Exprs.isStable(value)) {
            return value;
        }
        Var variable = new Var(hint, value.type());
        add(new Stmt.Let(variable, value));
        return variable;
    }

    /** Declares a mutable variable. */
    public Var variable(String hint, Expr initial) {
        Var variable = new Var(hint, initial.type(), true);
        add(new Stmt.Let(variable, initial));
        return variable;
    }

    /**
     * What {@code compute} gave for an equal key earlier in this list or an enclosing one, or else what it gives now.
     * The key must name nothing that changes, and the result must be stable.
     */
    public Expr once(Object key, Supplier<Expr> compute) {
        for (Scope scope : scopes) {
            Expr known = scope.known.get(key);
            if (known != null) {
                return known;
            }
        }
        Expr result = compute.get();
        scopes.element().known.put(key, result);
        return result;
    }

    public void assign(Var variable, Expr value) {
        add(new Stmt.Assign(variable, value));
    }

    public void evaluate(Expr effect) {
        add(new Stmt.Evaluate(effect));
    }

    /** Calls a function that returns a value. */
    public Var call(String hint, Signature callee, List<Expr> arguments) {
        Var result = new Var(hint, callee.result());
        add(new Stmt.Call(result, callee, arguments));
        return result;
    }

    public void when(Expr condition, Runnable then) {
        when(condition, then, () -> {});
    }

    public void when(Expr condition, Runnable then, Runnable otherwise) {
        add(new Stmt.If(condition, nested(then), nested(otherwise)));
    }

    /** Fails unless {@code condition} holds. */
    public void require(Expr condition, Fault fault) {
        if (!condition.equals(Exprs.TRUE)) {
            when(Exprs.not(condition), () -> fail(fault));
        }
    }

    public void fail(Fault fault) {
        add(new Stmt.Fail(fault));
    }

    public void returning(Expr value) {
        add(new Stmt.Return(value));
    }

    public void block(String hint, Consumer<Label> body) {
        Label label = new Label(hint);
        block(label, () -> body.accept(label));
    }

    public void block(Label label, Runnable body) {
        add(new Stmt.Block(label, nested(body)));
    }

    public void loop(String hint, Consumer<Label> body) {
        Label label = new Label(hint);
        add(new Stmt.Loop(label, nested(() -> body.accept(label))));
    }

    /** Runs the body for each index from 0 to just below {@code count}, an int or a long. */
    public void repeat(Expr count, Consumer<Var> body) {
        Expr to = let("count", count);
        Var index = new Var("i", to.type());
        add(new Stmt.For(new Label("each"), index, Exprs.zero(to.type()), to, nested(() -> body.accept(index))));
    }

    public void leave(Label label) {
        add(new Stmt.Break(label));
    }

    public void undoable(Expr memory, Runnable body) {
        add(new Stmt.Undoable(memory, nested(body)));
    }
}
