package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Method;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The function that is being written for an instance: its arguments, its heap, and the writers of its parts. */
final class Frame {
    /** Thrown for a value that never arrives, such as the result of a method that only throws. */
    static final class DeadEnd extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** A value's shape and its bits. */
    record Located(Shape.Found shape, Place place) {}

    private final Pass pass;
    private final Instance instance;
    private final Code code;
    private final Var heap;
    private final List<Value> arguments = new ArrayList<>();
    private final Map<Value, PackedArray> packedArrays = new HashMap<>();
    private final Locals locals = new Locals(this);
    private final Statements statements = new Statements(this);
    private final Calls calls = new Calls(this);

    Frame(Pass pass, Instance instance, Code code, Var heap) {
        this.pass = pass;
        this.instance = instance;
        this.code = code;
        this.heap = heap;
    }

    /** Writes the whole function. */
    void write(List<List<Var>> parameters) {
        calls.repeatable(parameters, current -> {
            for (Variable parameter : instance.method().parameters()) {
                Value value = receive(instance.shapes().get(arguments.size()), current.get(arguments.size()));
                arguments.add(value);
                locals.receive(parameter, value);
            }
            boolean isVoid = instance.method().result() == null;
            statements.write(instance.method().body(), isVoid);
            if (isVoid) {
                statements.returnNothing();
            } else {
                unreachable(code, instance.method());
            }
        });
    }

    private Value receive(Shape shape, List<Var> parameters) {
        Var first = parameters.getFirst();
        return switch (shape) {
            case Shape.Scalar(var type) -> new Value.Scalar(type, first);
            case Shape.Carried(var layout) -> pass.holder(layout).value(surroundings(), first);
            case Shape.Found found -> found.at(Place.of(first, found.width()), this::heap);
            case Shape.Primitives(var element) -> new Value.Plain(new Type.Sequence(element, false), first);
            case Shape.Rows(var layout) -> {
                // To all but Elements and Calls, this is just some object of the caller's.
                Value array = new Value.Plain(new Type.Sequence(layout.type(), false), first);
                packedArrays.put(array, PackedArray.in(parameters, layout, this::heap));
                yield array;
            }
        };
    }

    Pass pass() {
        return pass;
    }

    Instance instance() {
        return instance;
    }

    Code code() {
        return code;
    }

    Lowering lowering() {
        return pass.lowering();
    }

    Homes homes() {
        return pass.homes();
    }

    Locals locals() {
        return locals;
    }

    Statements statements() {
        return statements;
    }

    Calls calls() {
        return calls;
    }

    Terms terms() {
        return new Terms(this);
    }

    Conditions conditions() {
        return new Conditions(this);
    }

    List<Value> arguments() {
        return arguments;
    }

    /** The packed array that a value stands for, if it does. */
    @Nullable
    PackedArray packedArray(Value value) {
        return packedArrays.get(value);
    }

    /** The heap of every value with pointers. To ask for it is to make the function take it. */
    Expr heap() {
        pass.findings().useHeap(instance);
        return heap;
    }

    @Nullable
    Expr heapFor(Layout layout) {
        return layout.isFlat() ? null : heap();
    }

    Holder.Surroundings surroundings() {
        return new Holder.Surroundings(code, this::heap, arguments);
    }

    /** Writes some code, unless control cannot get here; and ends it where it meets a {@link DeadEnd}. */
    void ifReached(Runnable writer) {
        ifReached(code, instance.method(), writer);
    }

    static void ifReached(Code code, Method method, Runnable writer) {
        try {
            if (code.isReachable()) {
                writer.run();
            }
        } catch (DeadEnd _) {
            unreachable(code, method);
        }
    }

    /** Ends a path that Java's rules exclude, and the IR's do not. */
    private static void unreachable(Code code, Method method) {
        code.fail(Fault.Kind.WRONG_VARIANT.saying(method + " has no result"));
    }

    /** A primitive, or the ordinal of an enum constant. */
    Expr read(Value scalar) {
        return lowering().scalars().read(code, scalar);
    }

    /** Whether a value is, or may be, a part of another type's form, so that to give it a word could take a new block. */
    boolean isInlinedElsewhere(Value value) {
        if (value instanceof Value.Choice choice) {
            return choice.alternatives().stream().anyMatch(this::isInlinedElsewhere);
        }
        return value instanceof Value.Built
                && value.seated() != null
                && homes().declared(value.type(), instance.method().origin())
                        .filter(home ->
                                !home.isFlat() && !lowering().carrier(home).holdsAsItIs(value))
                        .isPresent();
    }

    /** A value as one of a layout's type. */
    Value cast(Value value, Layout layout) {
        return value.type().equals(layout.type()) ? value : Casts.to(lowering(), code, value, layout, heapFor(layout));
    }

    /** The same value, built for {@code variable} if it is new and so lies nowhere yet. */
    Value built(Value value, Variable variable) {
        return value instanceof Value.Built built && built.seated() == null
                ? in(homes().building((DataType) variable.type(), variable.origin()), value)
                : value;
    }

    /** Where a value lies that is neither a scalar nor an array of the caller's. */
    Located locate(Value value, Variable variable) {
        return switch (built(value, variable)) {
            case Value.Stored(var type, var encoding, var place, var _) ->
                new Located(new Shape.Bits(type, encoding, place.width()), place);
            case Value.Built built -> {
                Value.Seated seated = Objects.requireNonNull(built.seated());
                yield new Located(new Shape.Seated(seated.seat()), seated.word().place());
            }
            case Value.Choice(DataType type, var _, var _) ->
                locate(in(homes().of(type, variable.origin()), value), variable);
            default -> throw new IllegalArgumentException(value + " lies in no bits");
        };
    }

    private Value in(Layout layout, Value value) {
        Expr memory = heapFor(layout);
        Expr word = lowering().writing().word(code, cast(value, layout), layout, memory);
        return Value.of(layout, code.let("word", word), memory);
    }
}
