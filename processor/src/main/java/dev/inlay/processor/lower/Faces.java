package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.not;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Passes between values and what users see of them: handles, {@code Optional}s and lists of handles, and plain objects. */
public final class Faces {
    private record ElementReader(Face face, Encoding encoding, int width) {}

    private final Lowering lowering;

    Faces(Lowering lowering) {
        this.lowering = lowering;
    }

    /**
     * The face of a component.
     *
     * @param owner the nearest declared layout around it, if any
     */
    public Face of(@Nullable Layout owner, Variant variant, int index) {
        Variant.Component component = variant.components().get(index);
        if (!(Face.innermost(component.type()) instanceof DataType core)) {
            return new Face(component.type(), null);
        }
        boolean recursive = owner != null && owner.type().equals(core);
        Layout own = lowering.layouts().own(core, lowering.origin()).orElse(null);
        ClassName picked = component.layout();
        Layout handles;
        if (recursive && (picked == null || !Objects.equals(owner, own))) {
            handles = owner;
        } else {
            Set<Layout> stored = owner == null ? Set.of() : storedIn(owner, variant, index);
            handles = stored.size() == 1
                    ? stored.iterator().next()
                    : picked != null ? lowering.layouts().declaredBy(picked, lowering.origin()) : own;
        }
        return new Face(component.type(), handles);
    }

    /** The declared layouts in which the forms of a variant store one of its components. */
    private static Set<Layout> storedIn(Layout owner, Variant variant, int index) {
        Set<Layout> layouts = new LinkedHashSet<>();
        for (Form form : owner.forms()) {
            if (form.provenance() instanceof Pattern.Constructor(var root, var components)
                    && root.equals(variant)
                    && components.get(index) instanceof Pattern.Bind(var name, var _)) {
                form.fragments().stream()
                        .filter(fragment -> fragment.variable().equals(name))
                        .forEach(fragment -> innermost(fragment.type(), fragment.encoding(), layouts));
            }
        }
        layouts.removeIf(layout -> layout.declared() == null);
        return layouts;
    }

    /** Adds the layouts of what a stored value holds inside its {@code Optional}s and lists. */
    static void innermost(Type type, Encoding encoding, Set<Layout> layouts) {
        Type content = Face.content(type);
        if (encoding instanceof Encoding.Digit digit) {
            innermost(type, digit.encoding(), layouts);
        } else if (encoding instanceof Encoding.Nested(var layout)) {
            if (content == null && !layout.isWrapper()) {
                layouts.add(layout);
                return;
            }
            for (Form form : layout.forms()) {
                for (Fragment fragment : form.fragments()) {
                    innermost(fragment.type(), fragment.encoding(), layouts);
                }
            }
        } else if (content != null) {
            innermost(content, Slot.elementOf(encoding).encoding(), layouts);
        }
    }

    /**
     * The value of what a user has passed, which is refused at once if it is null.
     *
     * @param memory the heap that its handles must point into; null to take each in its own
     */
    public Value in(Code code, Face face, Expr object, String name, @Nullable Expr memory) {
        Expr checked = code.let(name, object);
        if (checked.type() instanceof IrType.Scalar) {
            return new Value.Scalar(face.type(), checked);
        }
        code.evaluate(Value.Plain.nonNull(checked, name));
        return ifPresent(code, face, checked, Exprs.TRUE, name, memory);
    }

    /** The value of an object that is null, and not to be looked at, unless {@code present} holds. */
    private Value ifPresent(Code code, Face face, Expr object, Expr present, String name, @Nullable Expr memory) {
        Layout layout = face.handles();
        if (layout == null || face.type() instanceof Type.Sequence) {
            return new Value.Plain(face.type(), object, layout == null ? null : new Value.Handles(layout, memory));
        }
        Type content = Face.content(face.type());
        if (content == null) {
            return lowering.handles().value(code, layout, object, present, name, memory);
        }
        Face inner = new Face(content, layout);
        Expr none = Exprs.zero(Hosts.typeOf(inner.javaType()));
        Var held = code.variable(name, none);
        code.when(present, () -> code.assign(held, Hosts.call(none.type(), object, "orElse", none)));
        Expr found = code.let(name, held);
        Expr isPresent = code.let("present", not(Hosts.same(found, none)));
        List<Variant> variants = ((DataType) face.type()).variants();
        return new Value.Choice(
                face.type(),
                code.let("variant", Exprs.convert(IrType.LONG, isPresent)),
                List.of(
                        new Value.Built(variants.get(0), List.of()),
                        new Value.Built(
                                variants.get(1), List.of(ifPresent(code, inner, found, isPresent, name, memory)))));
    }

    /** What a user gets for a value that was found in {@code memory}. Nothing is allocated there. */
    public Expr out(Code code, Face face, Value value, @Nullable Expr memory) {
        Layout layout = face.handles();
        if (layout == null) {
            return lowering.plains().object(code, value, face.type());
        }
        Type content = Face.content(face.type());
        if (content == null) {
            return lowering.handles().object(code, layout, Forms.unwrapped(value), memory);
        }
        Face inner = new Face(content, layout);
        IrType type = Hosts.typeOf(face.javaType());
        if (face.type() instanceof Type.Sequence) {
            return value instanceof Value.Plain plain ? plain.object() : view(code, inner, (Value.Stored) value, type);
        }
        Matching matching = lowering.matching();
        return matching.evaluate(
                code,
                matching.variants(value, true),
                type,
                (_, bindings) -> Plains.optional(
                        type,
                        bindings.values().stream()
                                .map(each -> out(code, inner, each, memory))
                                .toList()));
    }

    /** A list that reads each element when it is asked for. */
    private Expr view(Code code, Face element, Value.Stored list, IrType type) {
        int width = list.place().width();
        Var word = new Var("list", IrType.word(width));
        Var heap = list.memory() == null ? null : new Var("heap", IrType.MEMORY);
        Var index = new Var("index", IrType.INT);
        List<Var> parameters = heap == null ? List.of(word, index) : List.of(heap, word, index);
        Value.Stored given = new Value.Stored(list.type(), list.encoding(), Place.of(word, width), heap);
        Signature reader = lowering.program()
                .helper(
                        new ElementReader(element, list.encoding(), width),
                        "element",
                        parameters,
                        Hosts.typeOf(element.javaType()),
                        body -> body.returning(
                                out(body, element, lowering.sequences().element(body, given, index), heap)));
        Expr length = lowering.sequences().length(code, list);
        List<Expr> captured = new ArrayList<>(List.of(code.let("list", Places.word(code, list.place()))));
        if (heap != null) {
            captured.addFirst(list.heap());
        }
        IrType function = Hosts.typeOf(ParameterizedTypeName.get(ClassName.get(IntFunction.class), element.javaType()));
        Expr closure = new Expr.Host(function, new HostOp.Closure(reader), captured);
        return Hosts.callStatic(type, Hosts.internal("Lists"), "view", length, closure);
    }
}
