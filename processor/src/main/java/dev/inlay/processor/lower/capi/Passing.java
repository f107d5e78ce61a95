package dev.inlay.processor.lower.capi;

import static dev.inlay.processor.ir.Exprs.int32;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.lower.SequenceWriting;
import dev.inlay.processor.lower.Slot;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How C holds a component: a primitive as itself, an enum as its ordinal, and anything else as the bits of a slot.
 *
 * @param handles the declared layout that Java's accessor gives for what the component holds, if it gives one
 */
record Passing(Lowering lowering, Slot slot, @Nullable Layout handles) {
    /** For a whole value of a layout. */
    static Passing of(Lowering lowering, Layout layout) {
        return new Passing(
                lowering, new Slot(layout.name(), layout.type(), new Encoding.Nested(layout), layout.bits()), null);
    }

    /** For a component of a variant of {@code owner}. */
    static Passing of(Lowering lowering, Layout owner, Variant variant, int index) {
        Type type = variant.components().get(index).type();
        Layout handles = lowering.faces().of(owner, variant, index).handles();
        Optional<Slot> stored = owner.forms().stream()
                .flatMap(form -> slotIn(form, variant, index).stream())
                .findFirst();
        return new Passing(lowering, stored.orElseGet(() -> unstored(lowering, variant, index, handles)), handles)
                .holding(type);
    }

    private static Optional<Slot> slotIn(Form form, Variant variant, int index) {
        return form.provenance() instanceof Pattern.Constructor(var root, var components)
                        && root.equals(variant)
                        && components.get(index) instanceof Pattern.Bind(var name, var _)
                ? form.fragments().stream()
                        .filter(fragment -> fragment.variable().equals(name))
                        .map(fragment -> Slot.of(form, fragment))
                        .findFirst()
                : Optional.empty();
    }

    /** For a component that no form holds whole: it is passed as Inlay would store it, were it the only one. */
    private static Slot unstored(Lowering lowering, Variant variant, int index, @Nullable Layout handles) {
        Type type = variant.components().get(index).type();
        if (type instanceof DataType data) {
            Layout layout = handles != null && handles.type().equals(type)
                    ? handles
                    : lowering.layouts().any(data, lowering.origin());
            return of(lowering, layout).slot();
        }
        if (Scalars.includes(type) || type == Type.Builtin.BIG_INTEGER) {
            return new Slot(variant.name(), type, new Encoding.Numeric(true, 0, 0), Long.SIZE);
        }
        DataType holder = DataType.optional(type);
        Layout layout = lowering.layouts().any(holder, lowering.origin());
        return of(lowering, layout, holder.variants().getLast(), 0).slot();
    }

    /** The same, but in the words that a user of the type expects: its handle's, or whole longs for an integer. */
    private Passing holding(Type type) {
        if (handles != null && handles.type().equals(type)) {
            return of(lowering, handles);
        }
        if (type == Type.Builtin.BIG_INTEGER) {
            int bits = CValues.bitsType(slot.width()).words() * Long.SIZE;
            return new Passing(lowering, new Slot(slot.name(), type, slot.encoding(), bits), null);
        }
        return slot.encoding() instanceof Encoding.Nested(var layout) && !Scalars.includes(type)
                ? of(lowering, layout)
                : this;
    }

    /** The layout whose word it is, if it is one. */
    @Nullable
    Layout layout() {
        return slot.encoding() instanceof Encoding.Nested(var layout) && slot.type() instanceof DataType
                ? layout
                : null;
    }

    boolean isSequence() {
        return slot.encoding() instanceof Encoding.Counted || slot.encoding() instanceof Encoding.Inline;
    }

    /** For the elements of a sequence. */
    Passing element() {
        Slot element = slot.element();
        return new Passing(lowering, element, handles).holding(element.type());
    }

    IrType type() {
        return Scalars.includes(slot.type()) ? Scalars.irType(slot.type()) : CValues.bitsType(slot.width());
    }

    /** The value of a parameter of {@link #type}. */
    Value in(Code code, Var given, Expr heap) {
        return type() instanceof IrType.Wide(var words)
                ? stored(code, Place.of(given, words * Long.SIZE), heap)
                : CValues.scalarIn(code, given, slot.type());
    }

    /** A value as a result of {@link #type}. */
    Expr out(Code code, Value value, Expr heap) {
        return Scalars.includes(slot.type())
                ? lowering.scalars().read(code, value)
                : Places.as(code, lowering.writing().encode(code, value, slot, heap), type());
    }

    /** What C passes for a whole sequence. An element that is not a scalar is one long or more of it. */
    IrType arrayType() {
        return new IrType.ArrayOf(element().type() instanceof IrType.Scalar(var scalar) ? scalar : Primitive.LONG);
    }

    /** Writes the sequence in a parameter of {@link #arrayType}. */
    Value arrayIn(Code code, Var array, Expr heap) {
        Passing element = element();
        int step = element.type() instanceof IrType.Wide(var words) ? words : 1;
        Expr given = new Expr.Length(array);
        if (step > 1) {
            code.require(
                    Exprs.eq(Exprs.apply(Op.REM, given, int32(step)), int32(0)),
                    Fault.Kind.BAD_INDEX.saying("the length is no multiple of " + step));
        }
        Place written = SequenceWriting.write(
                code,
                slot,
                code.let("length", Exprs.apply(Op.DIV, given, int32(step))),
                index -> lowering.writing().encode(code, element.at(code, array, index, heap), slot.element(), heap),
                heap,
                Fault.Kind.DOES_NOT_FIT);
        return new Value.Stored(slot.type(), slot.encoding(), written, heap);
    }

    private Value at(Code code, Var array, Expr index, Expr heap) {
        if (!(type() instanceof IrType.Wide(var words))) {
            return CValues.scalarIn(code, code.let("element", new Expr.Element(array, index)), slot.type());
        }
        List<Place> longs = new ArrayList<>();
        IntStream.range(0, words).forEach(word -> {
            Expr position = Exprs.add(Exprs.mul(index, int32(words)), int32(word));
            longs.add(Place.of(code.let("word", new Expr.Element(array, position)), Long.SIZE));
        });
        return stored(code, Place.join(longs), heap);
    }

    private Value stored(Code code, Place longs, Expr heap) {
        return new Value.Stored(slot.type(), slot.encoding(), CValues.bitsIn(code, longs, slot.width()), heap);
    }

    /** What the header says of it, with {@code functions} as the start of the names that make and read it. */
    String describe(String functions) {
        return switch (slot.type()) {
            case Primitive _, Type.Boxed _ -> "";
            case Type.EnumType type ->
                "an ordinal of " + type.displayName() + " (" + LayoutExports.numbered(type.constants()) + ")";
            case Type.Builtin.BIG_INTEGER ->
                ((Encoding.Numeric) slot.encoding()).signed()
                        ? "an integer in two's complement"
                        : "an unsigned integer";
            default -> "a word of " + functions;
        };
    }
}
