package dev.inlay.processor.lower.kernel;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.handle.HandleLowering;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The method that a Java caller sees for an export, whichever back end runs the instance. It refuses null, finds the one
 * heap of its arguments, takes their words out of their handles, and makes a handle of the result.
 */
final class JavaMethod {
    private final Export export;
    private final Lowering lowering;
    private final String packageName;
    private final List<Variable> parameters;
    private final List<Shape> shapes;
    private final List<Var> objects = new ArrayList<>();

    /** Prepares a method of a class in {@code packageName}, whose program {@code lowering} adds to. */
    JavaMethod(Export export, Lowering lowering, String packageName) {
        this.export = export;
        this.lowering = lowering;
        this.packageName = packageName;
        this.parameters = export.method().parameters();
        this.shapes = export.instance().shapes();
        for (Variable parameter : parameters) {
            objects.add(new Var(parameter.name(), Hosts.typeOf(typeOf(parameter, shapes.get(objects.size())))));
        }
    }

    /** Adds the method's function, which calls {@code callee} in place of the instance. */
    Signature add(Signature callee) {
        boolean takesHeap = export.usesHeap() && shapes.stream().noneMatch(JavaMethod::bringsHeap);
        Var leading = takesHeap ? new Var("heap", IrType.MEMORY) : null;
        List<Var> all = new ArrayList<>(objects);
        if (leading != null) {
            all.addFirst(leading);
        }
        Slots.require(export.method(), all);
        Variable result = export.method().result();
        IrType type = result == null ? IrType.VOID : Hosts.typeOf(resultType(result));
        return lowering.program().entry(export.method().name(), all, type, code -> {
            all.stream()
                    .filter(object -> !(object.type() instanceof IrType.Scalar))
                    .forEach(object -> code.evaluate(Value.Plain.nonNull(object, object.hint())));
            write(code, callee, leading != null ? leading : heapOfArguments(code), type);
        });
    }

    private void write(Code code, Signature callee, @Nullable Expr heap, IrType type) {
        List<Expr> parts = new ArrayList<>();
        List<Value> given = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            Variable parameter = parameters.get(i);
            parts(code, parameter, shapes.get(i), objects.get(i), heap)
                    .forEach(part -> parts.add(code.let(parameter.name(), part)));
            given.add(new Value.Plain(parameter.type(), objects.get(i)));
        }
        var around = new Holder.Surroundings(code, () -> Objects.requireNonNull(heap), given);
        export.call(around, callee, parts, value -> code.returning(object(code, value, heap, type)));
    }

    private TypeName typeOf(Variable parameter, Shape shape) {
        return switch (shape) {
            case Shape.Carried(var layout) -> handleOf(layout, parameter);
            case Shape.Rows(var layout) -> handleOf(layout, parameter).nestedClass(HandleLowering.ARRAY);
            case Shape.Scalar _, Shape.Primitives _, Shape.Found _ ->
                parameter.type().javaType();
        };
    }

    private ClassName handleOf(Layout layout, Variable use) {
        ClassName handle = Handles.classOf(layout);
        if (!Objects.requireNonNull(layout.declared()).isPublic()
                && !handle.packageName().equals(packageName)) {
            throw new Refusal(
                    ErrorCode.INACCESSIBLE,
                    use.origin(),
                    "generated code must name " + handle + ", which is not public; make " + layout + " public");
        }
        return handle;
    }

    private static boolean bringsHeap(Shape shape) {
        return (shape instanceof Shape.Carried carried && !carried.layout().isFlat())
                || (shape instanceof Shape.Rows rows && !rows.layout().isFlat());
    }

    /** That of the first array with pointers, which cannot move; or else of the first handle that was not just lent one. */
    private @Nullable Expr heapOfArguments(Code code) {
        List<Expr> heaps = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            if (bringsHeap(shapes.get(i))) {
                Expr heap = Hosts.call(IrType.MEMORY, objects.get(i), Handles.HEAP);
                if (shapes.get(i) instanceof Shape.Rows) {
                    return code.let("heap", heap);
                }
                heaps.add(heap);
            }
        }
        if (heaps.isEmpty()) {
            return null;
        }
        Var heap = code.variable("heap", heaps.removeFirst());
        Expr lent = Hosts.callStatic(IrType.BOOLEAN, Hosts.internal("Memory"), "isScratch", heap);
        heaps.forEach(next -> code.when(lent, () -> code.assign(heap, next)));
        return code.let("heap", heap);
    }

    private List<Expr> parts(Code code, Variable parameter, Shape shape, Var object, @Nullable Expr heap) {
        Value plain = new Value.Plain(parameter.type(), object);
        return switch (shape) {
            case Shape.Scalar _ -> List.of(lowering.scalars().read(code, plain));
            case Shape.Carried(var layout) -> {
                Value value = lowering.handles().value(code, layout, object, parameter.name(), heap);
                yield List.of(Export.carried(lowering, code, parameter, layout, value, heap));
            }
            case Shape.Primitives(var element) ->
                List.of(
                        parameter.type() == Type.Builtin.STRING
                                ? Hosts.callStatic(
                                        new IrType.ArrayOf(element), Hosts.internal("Wtf8"), "encode", object)
                                : object);
            case Shape.Rows(var layout) -> rows(code, layout, object, heap).arguments();
            case Shape.Bits(var _, Encoding.Nested(var layout), var _) ->
                List.of(lowering.writing().word(code, plain, layout, heap));
            case Shape.Found _ -> throw new IllegalArgumentException("no caller has a " + shape);
        };
    }

    private static PackedArray rows(Code code, Layout layout, Var array, @Nullable Expr heap) {
        Expr own = code.let("memory", Hosts.call(IrType.MEMORY, array, Handles.HEAP));
        if (!layout.isFlat()) {
            code.require(
                    Hosts.same(own, Objects.requireNonNull(heap)),
                    Fault.Kind.DOES_NOT_FIT.saying(
                            array.hint()
                                    + " lies in another heap than the array before it; bring its elements over with copyTo(heap)"));
        }
        return new PackedArray(
                layout, own, Hosts.call(IrType.LONG, array, "$offset"), Hosts.call(IrType.LONG, array, "length"));
    }

    private TypeName resultType(Variable result) {
        List<TypeName> types = new ArrayList<>();
        if (export.pass().result(export.instance()) instanceof Holder.OneOf(var _, var arrivals)) {
            arrivals.alternatives()
                    .forEach(alternative -> types.add(
                            alternative instanceof Holder.Argument(var index)
                                    ? Hosts.javaType(objects.get(index).type())
                                    : faceOf(result).javaType()));
        }
        if (types.stream().distinct().count() > 1) {
            throw new Refusal(
                    ErrorCode.OUTSIDE_SUBSET,
                    result.origin(),
                    "a kernel cannot return, from " + result + ", arrays that its caller knows by different types: "
                            + types.stream().distinct().toList() + "; make it two methods");
        }
        return types.isEmpty() ? faceOf(result).javaType() : types.getFirst();
    }

    /** As for an accessor: a handle, also inside an {@code Optional} or a list, or else a plain value. */
    private Face faceOf(Variable result) {
        Homes homes = export.pass().homes();
        Type core = Face.innermost(result.type());
        Face face = homes.carrying(result)
                .map(Face::of)
                .orElseGet(() -> new Face(
                        result.type(),
                        homes.declared(result)
                                .filter(layout -> core instanceof DataType && core.equals(layout.type()))
                                .orElse(null)));
        if (face.handles() != null) {
            handleOf(face.handles(), result);
        }
        return face;
    }

    private Expr object(Code code, Value value, @Nullable Expr heap, IrType type) {
        Face face = faceOf(Objects.requireNonNull(export.method().result()));
        return switch (value) {
            case Value.Plain argument -> argument.object();
            case Value.Choice choice
            when !(value.type() instanceof DataType) ->
                lowering.matching().resolve(code, choice, type, each -> object(code, each, heap, type));
            default -> Hosts.cast(type, lowering.faces().out(code, face, value, heap));
        };
    }
}
