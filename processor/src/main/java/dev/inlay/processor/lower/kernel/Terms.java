package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.BigIntegers;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Literals;
import dev.inlay.processor.match.MatchCompiler;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Turns terms into values. Whatever can fail or has an effect is written at once, and whatever can change is copied, so the
 * value that comes back can be used at any later point: Java's order of evaluation is the order of these calls.
 */
final class Terms {
    private final Frame frame;
    private final Code code;

    Terms(Frame frame) {
        this.frame = frame;
        this.code = frame.code();
    }

    /** A primitive, or the ordinal of an enum constant. */
    Expr scalar(Term term) {
        return frame.read(value(term));
    }

    /** Gives a term's value to a sink, in each of its branches. */
    void into(Term term, Sink sink) {
        frame.ifReached(() -> {
            Conditions conditions = frame.conditions();
            switch (term) {
                case Term.Conditional(var _, var condition, var ifTrue, var ifFalse) ->
                    conditions.fork(condition, () -> into(ifTrue, sink), () -> into(ifFalse, sink));
                case Term.Junction(var left, var decisive, var right) ->
                    conditions.fork(
                            left,
                            () -> into(decisive ? Term.TRUE : right, sink),
                            () -> into(decisive ? right : Term.FALSE, sink));
                case Term.InstanceOf _ ->
                    conditions.fork(term, () -> into(Term.TRUE, sink), () -> into(Term.FALSE, sink));
                case Term.Switch(var _, var selection) -> frame.statements().yielding(selection, sink);
                case Term.Call call -> frame.calls().into(call, sink);
                default -> sink.accept(value(term));
            }
        });
    }

    Value value(Term term) {
        Locals locals = frame.locals();
        return switch (term) {
            case Term.Constant(var type, var bits) -> scalar(term, new Expr.Const(Scalars.irType(type), bits));
            case Term.Text(var text) -> Literals.text(text);
            case Term.Read(var variable) -> locals.get(variable);
            case Term.Assign(var variable, var value) -> {
                into(value, each -> locals.set(variable, each));
                yield locals.get(variable);
            }
            case Term.Let(var variable, var value, var body) -> {
                locals.compute(variable, value(value));
                yield value(body);
            }
            case Term.Operation(var _, var operator, var operands) ->
                scalar(term, Operators.apply(code, operator, scalars(operands)));
            case Term.Library(var type, var method, var arguments) ->
                scalar(term, Intrinsics.call(code, method, scalars(arguments), new IrType.Scalar(type)));
            case Term.Convert(var type, var value) ->
                scalar(term, Exprs.convert(new IrType.Scalar(type), scalar(value)));
            case Term.Not(var condition) -> scalar(term, Exprs.not(scalar(condition)));
            case Term.Conditional _, Term.Junction _, Term.InstanceOf _, Term.Switch _ ->
                merge(term, sink -> into(term, sink));
            case Term.Call call -> frame.calls().value(call);
            case Term.New made -> choices().apply(term, values(made.components()), parts -> construct(made, parts));
            case Term.Component component -> component(component);
            case Term.Length(var sequence) -> new Elements(frame).length(term, value(sequence));
            case Term.Element element -> new Elements(frame).load(element);
            case Term.Store store -> new Elements(frame).store(store);
            case Term.SameText(var left, var right) ->
                choices().apply(term, values(List.of(left, right)), texts -> sameText(term, texts));
            case Term.BigOf(var value) -> Literals.bigInteger(Place.of(code.let("value", scalar(value)), Long.SIZE));
            case Term.CompareBig(var left, var right) ->
                choices().apply(term, values(List.of(left, right)), numbers -> compare(term, numbers));
        };
    }

    /** The values of some terms, from left to right. */
    List<Value> values(List<Term> terms) {
        List<Value> values = new ArrayList<>();
        terms.forEach(term -> values.add(value(term)));
        return values;
    }

    /** The one value for a term whose branches each give theirs to a sink. */
    Value merge(Term term, Consumer<Sink> branches) {
        Variable result = Variable.temporary(
                "result", term.type(), frame.instance().method().origin());
        Locals.Cell cell = frame.locals().cell(term, result);
        branches.accept(cell::set);
        return cell.get();
    }

    /** A value as a component of the type {@code declared}. */
    Value asComponent(Value value, Type declared, Origin origin) {
        return declared instanceof DataType type
                ? Casts.relabel(value, type)
                        .orElseGet(() -> frame.cast(value, frame.homes().of(type, origin)))
                : value;
    }

    private Choices choices() {
        return new Choices(frame);
    }

    private List<Expr> scalars(List<Term> terms) {
        List<Expr> scalars = new ArrayList<>();
        terms.forEach(term -> scalars.add(scalar(term)));
        return scalars;
    }

    private static Value scalar(Term term, Expr value) {
        return new Value.Scalar(term.type(), value);
    }

    /** Nothing is built yet: whoever takes the value knows the layout, and nested records may become one form of it. */
    private Value construct(Term.New made, List<Value> parts) {
        List<Value> components = new ArrayList<>();
        for (Variant.Component component : made.variant().components()) {
            Value part = parts.get(components.size());
            if (part instanceof Value.Plain && component.type() instanceof Type.Sequence) {
                requireUnchanging(part, component, made.origin());
            }
            if (part instanceof Value.Scalar(var type, var expr)) {
                // Else it would be computed again wherever the component is read.
                part = new Value.Scalar(type, code.let(component.name(), expr));
            }
            components.add(asComponent(part, component.type(), made.origin()));
        }
        return new Value.Built(made.variant(), components);
    }

    /** A record shares an array with its maker, and a block has a copy. They agree for as long as nothing is stored. */
    private void requireUnchanging(Value array, Variant.Component component, Origin origin) {
        if (!(array.type() instanceof Type.Sequence(Primitive _, var _))
                || frame.pass().findings().isChanged(array.type())) {
            throw new Refusal(
                    ErrorCode.OUTSIDE_SUBSET,
                    origin,
                    "a kernel cannot make a caller's " + array.type().displayName() + " the component "
                            + component.name()
                            + ": it copies only arrays of primitives, of a type that it never stores into");
        }
    }

    private Value component(Term.Component term) {
        Value record = value(term.record());
        Variant variant =
                Casts.counterpart(term.variant(), (DataType) record.type()).orElseThrow(Frame.DeadEnd::new);
        if (record instanceof Value.Built built && !built.variant().equals(variant)) {
            throw new Frame.DeadEnd();
        }
        String name = variant.components().get(term.index()).name();
        Decision graph = MatchCompiler.seek(
                record, variant, List.of(name), frame.lowering().origin());
        if (graph.step() instanceof Decision.Arm only) {
            return Objects.requireNonNull(only.bindings().get(name));
        }
        return merge(
                term,
                sink -> frame.lowering()
                        .matching()
                        .emit(code, graph, (_, bindings) -> sink.accept(Objects.requireNonNull(bindings.get(name)))));
    }

    private Value sameText(Term term, List<Value> texts) {
        return scalar(term, frame.lowering().sequences().sameText(code, texts.getFirst(), texts.getLast()));
    }

    private Value compare(Term term, List<Value> numbers) {
        return scalar(
                term, BigIntegers.compare(code, (Value.Stored) numbers.getFirst(), (Value.Stored) numbers.getLast()));
    }
}
