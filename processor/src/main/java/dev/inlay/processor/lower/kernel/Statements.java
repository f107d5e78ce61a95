package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Exit;
import dev.inlay.processor.kernel.Selection;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.match.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes statements. A statement is <i>last</i> if a void method returns as soon as it completes; a call there is a tail
 * call.
 */
final class Statements {
    private record Target(Label label, boolean last) {}

    private record Yielding(Sink sink, Label end) {}

    /** An index that is known to be within an array. */
    private record InBounds(Value array, Expr index) {}

    private final Frame frame;
    private final Map<Exit, Target> targets = new HashMap<>();
    private final Deque<Yielding> switches = new ArrayDeque<>();
    private final Set<InBounds> inBounds = new HashSet<>();

    Statements(Frame frame) {
        this.frame = frame;
    }

    void write(Statement statement, boolean last) {
        frame.ifReached(() -> dispatch(statement, last));
    }

    private void dispatch(Statement statement, boolean last) {
        Code code = frame.code();
        switch (statement) {
            case Statement.Sequence(var statements) -> sequence(statements, last);
            case Statement.Declare(var variable, var value) -> declare(variable, value);
            case Statement.Evaluate(var term) ->
                frame.terms().into(term, last && term instanceof Term.Call ? returning() : Sink.NOWHERE);
            case Statement.If(var condition, var then, var otherwise) ->
                frame.conditions().fork(condition, () -> write(then, last), () -> write(otherwise, last));
            case Statement.While(var condition, var body) ->
                code.loop(
                        "loop",
                        loop -> frame.conditions().fork(condition, () -> write(body, false), () -> code.leave(loop)));
            case Statement.Count count -> count(count);
            case Statement.ForEach(var element, var sequence, var body) ->
                new Elements(frame).forEach(frame.terms().value(sequence), value -> {
                    frame.locals().set(element, value);
                    write(body, false);
                });
            case Statement.Switch(var selection) -> select(selection, false, last);
            case Statement.Labelled(var exit, var body) ->
                code.block(exit.name(), label -> {
                    targets.put(exit, new Target(label, last));
                    write(body, last);
                });
            case Statement.Leave(var exit) -> code.leave(target(exit).label());
            case Statement.Yield(var value) -> {
                Yielding yielding = switches.element();
                frame.terms().into(value, yielding.sink());
                code.leave(yielding.end());
            }
            case Statement.Return(var value) -> {
                if (value == null) {
                    returnNothing();
                } else {
                    frame.terms().into(value, returning());
                }
            }
            case Statement.Throw(var exception, var message) ->
                code.fail(new Fault(
                        Fault.Kind.THROWN, exception, message == null ? List.of() : List.of(new Fault.Text(message))));
        }
    }

    /** Writes a switch expression. */
    void yielding(Selection selection, Sink sink) {
        frame.code().block("result", end -> {
            switches.push(new Yielding(sink, end));
            frame.ifReached(() -> select(selection, true, false));
            switches.pop();
        });
    }

    void returnNothing() {
        frame.code().add(new Stmt.Return(null));
    }

    /** Whether {@code index} counts through {@code array}, so that it needs no check. */
    boolean isInBounds(Value array, Expr index) {
        return inBounds.contains(new InBounds(array, index));
    }

    private void sequence(List<Statement> statements, boolean last) {
        for (int i = 0; i < statements.size(); i++) {
            write(statements.get(i), i + 1 == statements.size() ? last : returnsAtOnce(statements.get(i + 1)));
        }
    }

    private boolean returnsAtOnce(Statement statement) {
        return switch (statement) {
            case Statement.Return(var value) -> value == null;
            case Statement.Leave(var exit) -> target(exit).last();
            default -> false;
        };
    }

    private Target target(Exit exit) {
        return Objects.requireNonNull(targets.get(exit));
    }

    private void declare(Variable variable, @Nullable Term value) {
        Locals locals = frame.locals();
        if (!variable.mutable()) {
            locals.compute(variable, frame.terms().value(Objects.requireNonNull(value)));
            return;
        }
        locals.declare(variable);
        if (value != null) {
            frame.terms().into(value, first -> locals.set(variable, first));
        }
    }

    private void count(Statement.Count count) {
        Code code = frame.code();
        Terms terms = frame.terms();
        Expr from = code.let("from", terms.scalar(count.from()));
        Var index = new Var(count.index().name(), from.type());
        Expr to;
        if (count.to() instanceof Term.Length(var sequence)) {
            Value array = terms.value(sequence);
            to = code.let("length", frame.read(new Elements(frame).length(count.to(), array)));
            if (from instanceof Expr.Const first && first.bits() >= 0) {
                inBounds.add(new InBounds(array, index));
            }
        } else {
            to = code.let("to", terms.scalar(count.to()));
        }
        frame.locals().set(count.index(), new Value.Scalar(count.index().type(), index));
        code.add(new Stmt.For(new Label("loop"), index, from, to, code.nested(() -> write(count.body(), false))));
    }

    private void select(Selection selection, boolean exhaustive, boolean last) {
        List<Selection.Case> cases = selection.cases();
        Value value = frame.terms().value(selection.value());
        new Selecting(frame, cases, index -> {
                    boolean goesOn = cases.get(index).fallsThrough() && index + 1 < cases.size();
                    write(cases.get(index).body(), last && !goesOn);
                })
                .write(value, exhaustive);
    }

    private Sink returning() {
        Holder result = frame.pass().result(frame.instance());
        return new Sink() {
            @Override
            public void accept(Value value) {
                frame.code().add(new Stmt.Return(result == null ? null : result.hold(frame, value)));
            }

            @Override
            public boolean returns() {
                return true;
            }
        };
    }
}
