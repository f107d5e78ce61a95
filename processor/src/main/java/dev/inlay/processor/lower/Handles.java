package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.int64;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes handles and takes them apart. A handle holds its layout's {@link Carrier}, and a heap unless the layout is flat.
 * Its own class uses its fields; every other class, perhaps compiled by another release, only its public members.
 */
public final class Handles {
    /** The field with the carrier. */
    public static final String WORD = "word";

    /** The field with the heap. */
    public static final String HEAP = "heap";

    /** Gives a wide carrier, as {@code bits} gives a long one. */
    public static final String WORDS = "$words";

    /** Takes a wide carrier, as {@code ofBits} takes a long one. */
    public static final String OF_WORDS = "$ofWords";

    private record Adopter(Layout layout) {}

    private final Lowering lowering;

    Handles(Lowering lowering) {
        this.lowering = lowering;
    }

    /** The generated class of a declared layout. */
    public static ClassName classOf(Layout layout) {
        return Objects.requireNonNull(layout.declared(), "the layout has no handle")
                .handle();
    }

    /** The type of its handles. */
    public static IrType typeOf(Layout layout) {
        return Hosts.typeOf(classOf(layout));
    }

    /** The handle with a carrier. */
    public Expr wrap(Layout layout, Expr carried, @Nullable Expr memory) {
        List<Expr> arguments = withHeap(layout, memory, carried);
        if (lowering.isHandleOf(layout)) {
            return Hosts.construct(classOf(layout), arguments);
        }
        String factory = carried.type() instanceof IrType.Wide ? OF_WORDS : "ofBits";
        return Hosts.callStatic(typeOf(layout), classOf(layout), factory, arguments.toArray(Expr[]::new));
    }

    /** The carrier of a handle. */
    public Expr carried(Layout layout, Expr handle) {
        IrType type = lowering.carrier(layout).type();
        return lowering.isHandleOf(layout)
                ? Hosts.field(type, handle, WORD)
                : Hosts.call(type, handle, type instanceof IrType.Wide ? WORDS : "bits");
    }

    /** The heap of a handle whose layout has pointers. */
    public Expr heap(Layout layout, Expr handle) {
        return lowering.isHandleOf(layout)
                ? Hosts.field(IrType.MEMORY, handle, HEAP)
                : Hosts.call(IrType.MEMORY, handle, HEAP);
    }

    /**
     * The value of a stable handle.
     *
     * @param memory the heap that it must point into; null to take it in its own
     */
    public Value value(Code code, Layout layout, Expr handle, String name, @Nullable Expr memory) {
        return value(code, layout, handle, Exprs.TRUE, name, memory);
    }

    /** The value of a handle that is not to be looked at unless {@code present} holds. */
    Value value(Code code, Layout layout, Expr handle, Expr present, String name, @Nullable Expr memory) {
        Expr own = layout.isFlat() || memory == null
                ? handle
                : ifPresent(code, present, handle.type(), () -> adopt(code, layout, handle, name, memory));
        Carrier carrier = lowering.carrier(layout);
        Expr heap = layout.isFlat() || memory != null
                ? memory
                : ifPresent(code, present, IrType.MEMORY, () -> code.let(HEAP, heap(layout, own)));
        return carrier.value(
                ifPresent(code, present, carrier.type(), () -> code.let(name + "Word", carried(layout, own))), heap);
    }

    private static Expr ifPresent(Code code, Expr present, IrType type, Supplier<Expr> compute) {
        if (present.equals(Exprs.TRUE)) {
            return compute.get();
        }
        Var result = code.variable("found", Exprs.zero(type));
        code.when(present, () -> code.assign(result, compute.get()));
        return code.let("found", result);
    }

    /** The handle in {@code memory} for one that is already there, points nowhere, or was only lent a heap. */
    private Expr adopt(Code code, Layout layout, Expr handle, String name, Expr memory) {
        Var given = new Var("handle", typeOf(layout));
        Var heap = new Var(HEAP, IrType.MEMORY);
        Var what = new Var("name", Hosts.STRING);
        Signature function = lowering.program()
                .helper(new Adopter(layout), "own" + layout.name(), List.of(given, heap, what), given.type(), body -> {
                    Expr other = body.let("other", heap(layout, given));
                    body.when(Hosts.same(other, heap), () -> body.returning(given));
                    Expr lent = Hosts.callStatic(IrType.BOOLEAN, Hosts.internal("Memory"), "isScratch", other);
                    body.require(
                            Exprs.or(
                                    lent, Exprs.eq(Hosts.call(IrType.LONG, given, "footprint"), int64(layout.bytes()))),
                            Fault.Kind.DOES_NOT_FIT.saying(
                                    what, " points into another heap; bring it to this one with copyTo(heap)"));
                    body.returning(Hosts.call(given.type(), given, "copyTo", heap));
                });
        return code.call("own", function, List.of(handle, memory, Hosts.text(name)));
    }

    /**
     * The handle of a value that was found in {@code memory}. A part of another type's form that would need a block, or that
     * was found in no heap at all, is lent a scratch heap, so that reading never writes to the user's.
     */
    Expr object(Code code, Layout layout, Value value, @Nullable Expr memory) {
        Carrier carrier = lowering.carrier(layout);
        Expr heap = layout.isFlat() || (memory != null && carrier.holdsAsItIs(value))
                ? memory
                : code.let("scratch", Hosts.callStatic(IrType.MEMORY, Hosts.internal("Memory"), "scratch"));
        return wrap(layout, carrier.hold(code, value, heap), heap);
    }

    /** The word of a plain object, by the {@code pack} of the layout's own class. */
    Expr pack(Code code, Expr object, Layout layout, @Nullable Expr memory) {
        Expr[] arguments = withHeap(layout, memory, object).toArray(Expr[]::new);
        Expr handle = Hosts.callStatic(typeOf(layout), classOf(layout), "pack", arguments);
        return lowering.carrier(layout).wholeWord(code, code.let(WORD, carried(layout, handle)));
    }

    /** The plain object of a word, by the {@code unpack} of the layout's own class. */
    Expr unpack(Code code, Value.Stored word) {
        Layout layout = Forms.layoutOf(word);
        Expr handle = object(code, layout, word, word.memory());
        return Hosts.call(Hosts.typeOf(layout.type().javaType()), handle, "unpack");
    }

    /** The arguments or parameters of a function that takes a heap first, unless the layout is flat. */
    static <E extends Expr> List<E> withHeap(Layout layout, @Nullable E memory, E last) {
        return layout.isFlat() ? List.of(last) : List.of(Objects.requireNonNull(memory), last);
    }
}
