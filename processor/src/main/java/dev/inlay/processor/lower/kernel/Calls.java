package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Method;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the calls in one function. A call of its own instance, as the last thing that it does, sets the parameters and
 * starts again:
 *
 * <pre>{@code
 * var next = parameter; again: loop { let current = next; ... next = argument; continue again; }
 * }</pre>
 */
final class Calls {
    /** An argument as its callee takes it. */
    private record Passed(Shape shape, List<Expr> parts) {}

    private final Frame frame;
    private final Label again = new Label("again");
    private final List<Var> current = new ArrayList<>();
    private final Map<Var, Var> next = new HashMap<>();
    private boolean repeats;

    Calls(Frame frame) {
        this.frame = frame;
    }

    /** Writes the function's body, which is given the variables that stand for the parameters. */
    void repeatable(List<List<Var>> parameters, Consumer<List<List<Var>>> body) {
        Code code = frame.code();
        List<List<Var>> copies = frame.pass().parameters(frame.instance());
        copies.forEach(current::addAll);
        List<Stmt> statements = code.nested(() -> body.accept(copies));
        List<Var> given = parameters.stream().flatMap(List::stream).toList();
        List<Stmt> round = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Var changing = next.get(current.get(i));
            code.add(new Stmt.Let(changing == null ? current.get(i) : changing, given.get(i)));
            if (changing != null) {
                round.add(new Stmt.Let(current.get(i), changing));
            }
        }
        round.addAll(statements);
        (repeats ? List.<Stmt>of(new Stmt.Loop(again, round)) : round).forEach(code::add);
    }

    Value value(Term.Call call) {
        return new Choices(frame)
                .apply(
                        call,
                        arguments(call),
                        arguments -> Objects.requireNonNull(invoke(call.method(), arguments, false)));
    }

    void into(Term.Call call, Sink sink) {
        new Choices(frame).each(arguments(call), arguments -> {
            Value result = invoke(call.method(), arguments, sink.returns());
            if (result != null) {
                sink.accept(result);
            }
        });
    }

    private List<Value> arguments(Term.Call call) {
        return frame.terms().values(call.arguments());
    }

    /** Gives the result, unless the method is void or the call has become a jump. */
    private @Nullable Value invoke(Method method, List<Value> arguments, boolean last) {
        List<Shape> shapes = new ArrayList<>();
        List<Expr> parts = new ArrayList<>();
        for (Variable parameter : method.parameters()) {
            Passed passed = pass(parameter, arguments.get(shapes.size()));
            shapes.add(passed.shape());
            passed.parts().forEach(part -> parts.add(frame.code().let(parameter.name(), part)));
        }
        Instance callee = new Instance(method, shapes);
        Pass pass = frame.pass();
        Holder result = pass.result(callee);
        if (last && callee.equals(frame.instance()) && !renumbersResult(result, arguments)) {
            repeat(parts);
            return null;
        }
        pass.findings().call(frame.instance(), callee);
        if (pass.findings().usesHeap(callee)) {
            parts.addFirst(frame.heap());
        }
        Signature function = pass.function(callee);
        if (result == null) {
            frame.code().add(new Stmt.Call(null, function, parts));
            return null;
        }
        Var held = frame.code().call(method.name(), function, parts);
        return result.value(new Holder.Surroundings(frame.code(), frame::heap, arguments), held);
    }

    /** An array is returned as its position among the arguments, so those must keep their positions. */
    private boolean renumbersResult(@Nullable Holder result, List<Value> arguments) {
        return result instanceof Holder.OneOf(var _, var arrivals)
                && arrivals.alternatives().stream()
                        .anyMatch(alternative -> alternative instanceof Holder.Argument(var index)
                                && !arguments
                                        .get(index)
                                        .equals(frame.arguments().get(index)));
    }

    private void repeat(List<Expr> parts) {
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).equals(current.get(i))) {
                Var changing = next.computeIfAbsent(current.get(i), old -> new Var(old.hint(), old.type(), true));
                frame.code().assign(changing, parts.get(i));
            }
        }
        repeats = true;
        frame.code().add(new Stmt.Continue(again));
    }

    private Passed pass(Variable parameter, Value value) {
        Optional<Layout> layout = frame.homes().carrying(parameter);
        if (Scalars.includes(parameter.type())) {
            return new Passed(new Shape.Scalar(parameter.type()), List.of(frame.read(value)));
        }
        if (layout.isPresent() && (parameter.layout() != null || !frame.isInlinedElsewhere(value))) {
            Expr carried = frame.pass().holder(layout.get()).hold(frame, value);
            return new Passed(new Shape.Carried(layout.get()), List.of(carried));
        }
        PackedArray rows = frame.packedArray(value);
        if (rows != null) {
            return new Passed(new Shape.Rows(rows.layout()), rows.arguments());
        }
        if (value instanceof Value.Plain plain && plain.object().type() instanceof IrType.ArrayOf(var element)) {
            return new Passed(new Shape.Primitives(element), List.of(plain.object()));
        }
        Frame.Located found = frame.locate(value, parameter);
        return new Passed(found.shape(), List.of(Places.word(frame.code(), found.place())));
    }
}
