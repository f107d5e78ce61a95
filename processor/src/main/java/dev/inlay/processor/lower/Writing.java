package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Clause;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Seat;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives any value a word of a layout. Constructors, {@code with}, {@code pack} and conversions are all this, and none
 * cuts anything: a value that does not fit is a fault.
 */
public final class Writing {
    /** Supplies the pointers of a form. */
    @FunctionalInterface
    public interface Blocks {
        /** The bits of the pointer to a block, which {@code write} would allocate and fill. */
        Place pointerTo(Block block, Supplier<Place> write);
    }

    private record Packer(Layout layout) {}

    private final Lowering lowering;
    private final boolean normalises;
    private final Map<Layout, List<Clause>> provenances = new HashMap<>();

    Writing(Lowering lowering, boolean normalises) {
        this.lowering = lowering;
        this.normalises = normalises;
    }

    /**
     * The word of a value.
     *
     * @param memory where new blocks go; a value in another memory is copied. Null will do for a flat layout.
     */
    public Expr word(Code code, Value value, Layout layout, @Nullable Expr memory) {
        return switch (value) {
            case Value.Stored stored
            when canCopy(stored, new Encoding.Nested(layout), memory) -> Places.word(code, stored.place());
            case Value.Stored stored
            when stored.encoding() instanceof Encoding.Nested(var holder) ->
                holder.isWrapper() && !layout.isWrapper()
                        ? word(code, Forms.unwrapped(stored), layout, memory)
                        : rebuild(code, Seat.whole(holder), stored, layout, memory);
            case Value.Built(var _, var components, Value.Seated(var seat, var word))
            when !components.isEmpty() -> rebuild(code, seat, word, layout, memory);
            case Value.Choice choice ->
                lowering.matching()
                        .resolve(code, choice, IrType.word(layout.bits()), each -> word(code, each, layout, memory));
            case Value.Plain plain when plain.type() instanceof DataType -> pack(code, plain, layout, memory);
            default -> build(code, value, layout, memory);
        };
    }

    /** Chooses the form of a value, and gives its index and the value of each of its fragments. */
    public void choose(Code code, Value value, Layout layout, BiConsumer<Integer, List<Value>> ifForm) {
        lowering.matching()
                .emit(
                        code,
                        formOf(value, layout),
                        (form, bindings) -> ifForm.accept(form, parts(layout, form, bindings)));
    }

    /** The word of a form, given the value of each of its fragments. */
    public Expr form(Code code, Layout layout, Form form, List<Value> parts, @Nullable Expr memory) {
        return form(code, layout, form, parts, memory, (_, write) -> write.get());
    }

    /** As the shorter {@code form}, with {@code blocks} deciding whether each block is written. */
    public Expr form(Code code, Layout layout, Form form, List<Value> parts, @Nullable Expr memory, Blocks blocks) {
        return new FormWriter(lowering, this, code, layout, form, memory, blocks).write(parts);
    }

    /** The bits of a slot for a value. */
    public Place encode(Code code, Value value, Slot slot, @Nullable Expr memory) {
        if (value instanceof Value.Stored stored && canCopy(stored, slot, memory)) {
            return lowering.padding().clear(code, stored).resize(slot.width());
        }
        Value inner = Forms.unwrapped(value);
        if (!inner.equals(value)) {
            return encode(code, inner, slot, memory);
        }
        return switch (slot.encoding()) {
            case Encoding.Nested(var layout) ->
                Place.of(code.let("word", word(code, value, layout, memory)), layout.bits())
                        .resize(slot.width());
            case Encoding.Numeric _
            when slot.type() == Type.Builtin.BIG_INTEGER -> BigIntegers.encode(code, value, slot, misfit());
            case Encoding.Numeric _, Encoding.Codes _ -> {
                Expr scalar = lowering.scalars().read(code, value);
                boolean oneNaN = normalises && slot.type().unboxed() instanceof Primitive type && type.isFloating();
                yield lowering.scalars().encode(code, oneNaN ? Scalars.oneNaN(code, scalar) : scalar, slot, misfit());
            }
            case Encoding.Digit _ -> throw new IllegalArgumentException("a slot has the encoding inside a digit");
            case Encoding.Inline _, Encoding.Counted _ -> {
                Sequences sequences = lowering.sequences();
                yield SequenceWriting.write(
                        code,
                        slot,
                        sequences.prepare(code, value),
                        index -> encode(code, sequences.element(code, value, index), slot.element(), memory),
                        memory,
                        misfit());
            }
        };
    }

    /** Whether the bits of a stored value will do for a slot as they are. */
    public boolean canCopy(Value.Stored value, Slot slot, @Nullable Expr memory) {
        return canCopy(value, slot.encoding(), memory)
                && (slot.encoding() instanceof Encoding.Nested
                        || (value.place().width() == slot.width()
                                && value.type().unboxed().equals(slot.type().unboxed())));
    }

    private boolean canCopy(Value.Stored value, Encoding encoding, @Nullable Expr memory) {
        return !normalises
                && value.encoding().equals(encoding)
                && (value.memory() == null || value.memory().equals(memory));
    }

    /** A value that was read and cannot be written back was no value in the first place. */
    Fault.Kind misfit() {
        return normalises ? Fault.Kind.MALFORMED : Fault.Kind.DOES_NOT_FIT;
    }

    /** What the name of a function that rebuilds starts with. */
    String verb() {
        return normalises ? "normalise" : "rebuild";
    }

    private Expr build(Code code, Value value, Layout layout, @Nullable Expr memory) {
        return lowering.matching()
                .evaluate(
                        code,
                        formOf(value, layout),
                        IrType.word(layout.bits()),
                        (form, bindings) ->
                                form(code, layout, layout.forms().get(form), parts(layout, form, bindings), memory));
    }

    void returnBuilt(Code code, Value value, Layout layout, @Nullable Expr memory) {
        choose(
                code,
                value,
                layout,
                (form, parts) ->
                        code.returning(form(code, layout, layout.forms().get(form), parts, memory)));
    }

    private Decision formOf(Value value, Layout layout) {
        List<Clause> clauses = provenances.computeIfAbsent(
                layout,
                _ -> layout.forms().stream()
                        .map(form -> Clause.of(form.provenance()))
                        .toList());
        return lowering.matching()
                .compile(List.of(value), value instanceof Value.Built built ? ofVariant(built, clauses) : clauses);
    }

    /** Empties the clauses for other variants, or each constructor of a large type would cost as much as all its forms. */
    private static List<Clause> ofVariant(Value.Built value, List<Clause> clauses) {
        List<Clause> kept = new ArrayList<>(clauses);
        Clause none = new Clause(List.of(), false);
        kept.replaceAll(clause -> clause.alternatives().getFirst().getFirst() instanceof Pattern.Constructor root
                        && root.variant().index() != value.variant().index()
                ? none
                : clause);
        return kept;
    }

    private static List<Value> parts(Layout layout, int form, Map<String, Value> bindings) {
        return layout.forms().get(form).fragments().stream()
                .map(fragment -> Objects.requireNonNull(bindings.get(fragment.variable())))
                .toList();
    }

    private Expr rebuild(Code code, Seat seat, Value.Stored word, Layout layout, @Nullable Expr memory) {
        Expr target = layout.isFlat() ? null : Objects.requireNonNull(memory);
        if (target != null && lowering.hasWalks()) {
            return lowering.walks().rebuild(code, seat, word, layout, target);
        }
        return Rebuilding.call(lowering, this, code, new Value.Seated(seat, word), layout, target);
    }

    private Expr pack(Code code, Value.Plain plain, Layout layout, @Nullable Expr memory) {
        Expr object = Plains.evaluate(code, plain);
        if (layout.declared() != null && !lowering.isHandleOf(layout)) {
            return lowering.handles().pack(code, object, layout, memory);
        }
        if (Sharing.needsWalk(layout)) {
            return lowering.walks().pack(code, object, layout, Objects.requireNonNull(memory));
        }
        Var given = new Var("value", Hosts.typeOf(layout.type().javaType()));
        Var heap = layout.isFlat() ? null : new Var(Handles.HEAP, IrType.MEMORY);
        Signature function = lowering.program()
                .helper(
                        new Packer(layout),
                        "pack" + layout.name(),
                        Handles.withHeap(layout, heap, given),
                        IrType.word(layout.bits()),
                        body -> Undo.onFailure(
                                body,
                                heap,
                                () -> returnBuilt(body, new Value.Plain(layout.type(), given), layout, heap)));
        return code.call("word", function, Handles.withHeap(layout, memory, object));
    }
}
