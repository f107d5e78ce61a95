package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.kernel.Method;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An exported method: the instance that callers in Java and in C reach, and what those two have in common. */
final class Export {
    private final Pass pass;
    private final Instance instance;

    Export(Pass pass, Method method) {
        this.pass = pass;
        this.instance = new Instance(
                method, method.parameters().stream().map(this::shapeOf).toList());
    }

    Pass pass() {
        return pass;
    }

    Instance instance() {
        return instance;
    }

    Method method() {
        return instance.method();
    }

    boolean usesHeap() {
        return pass.findings().usesHeap(instance);
    }

    private Shape shapeOf(Variable parameter) {
        Optional<Layout> layout = pass.homes().declared(parameter);
        return switch (parameter.type()) {
            case Primitive _, Type.Boxed _, Type.EnumType _ -> new Shape.Scalar(parameter.type());
            case Type.Builtin.STRING -> new Shape.Primitives(Primitive.BYTE);
            case Type.Sequence(Primitive element, var isList) when !isList -> new Shape.Primitives(element);
            case Type.Sequence(var element, var isList)
            when !isList ->
                new Shape.Rows(layout.filter(found -> found.type().equals(element))
                        .orElseThrow(() -> unfit(
                                parameter,
                                element instanceof DataType || element instanceof Type.EnumType
                                        ? "give " + element.displayName() + " a @Layout"
                                        : "pass an array of primitives, or of a record with a @Layout")));
            case DataType type
            when type.kind() != DataType.Kind.OPTIONAL ->
                layout.<Shape>map(Shape.Carried::new).orElseGet(() -> {
                    Layout inferred = pass.homes().of(type, parameter.origin());
                    return new Shape.Bits(type, new Encoding.Nested(inferred), inferred.bits());
                });
            default -> throw unfit(parameter, "pass the record that holds it, or make the method private");
        };
    }

    private static Refusal unfit(Variable parameter, String mend) {
        return new Refusal(
                ErrorCode.OUTSIDE_SUBSET,
                parameter.origin(),
                "a kernel cannot take the " + parameter.type().displayName() + " " + parameter + " from its caller; "
                        + mend);
    }

    /** The carrier of an argument. A parameter may be of one variant, while a handle or a word can be any. */
    static Expr carried(
            Lowering lowering, Code code, Variable parameter, Layout layout, Value value, @Nullable Expr heap) {
        DataType wanted = (DataType) parameter.type();
        code.require(
                lowering.matching().test(code, value, Casts.within((DataType) layout.type(), wanted)),
                Fault.Kind.DOES_NOT_FIT.saying(parameter + " is no " + wanted.displayName()));
        return lowering.carrier(layout).hold(code, value, heap);
    }

    /**
     * Calls a function that takes what the instance takes, and returns: with nothing, or else by {@code returning}.
     *
     * @param parts the arguments, but for the heap
     */
    void call(Holder.Surroundings around, Signature function, List<Expr> parts, Consumer<Value> returning) {
        Code code = around.code();
        List<Expr> arguments = new ArrayList<>(parts);
        if (usesHeap()) {
            arguments.addFirst(Objects.requireNonNull(around.heap().get()));
        }
        Holder result = pass.result(instance);
        if (result == null) {
            code.add(new Stmt.Call(null, function, arguments));
            return;
        }
        Expr held = code.call("result", function, arguments);
        Frame.ifReached(code, method(), () -> returning.accept(result.value(around, held)));
    }
}
