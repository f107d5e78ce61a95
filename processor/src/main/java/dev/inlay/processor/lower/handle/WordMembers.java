package dev.inlay.processor.lower.handle;

import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Undo;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members that deal in the word as it is: its bits, and its bytes at an offset. None looks at what they mean. */
final class WordMembers {
    private static final String UNCHECKED = " The bits are not checked until an operation needs them.";
    private static final String INTERNAL = "For generated code only.";

    private WordMembers() {}

    static void addTo(Scope handle) {
        if (handle.layout().bits() <= Long.SIZE) {
            addBits(handle);
        }
        if (handle.lowering().carrier(handle.layout()).type() instanceof IrType.Wide carrier) {
            addWords(handle, carrier);
        }
        addReadAndWrite(handle);
    }

    private static void addBits(Scope handle) {
        Layout layout = handle.layout();
        Var bits = new Var("bits", IrType.LONG);
        long ones = layout.bits() == 0 ? 0 : -1L >>> -layout.bits();
        // Java extends the sign of an int such as 0xfe000ee3, and that loses nothing.
        long least = layout.bits() % Long.SIZE == 0 ? 0 : ~(ones >>> 1);
        handle.factory(
                "ofBits",
                "The value with a word, extended with zeros or its top bit." + UNCHECKED,
                List.of(bits),
                (code, heap) -> {
                    code.require(
                            Exprs.within(bits, least, ones),
                            Fault.Kind.DOES_NOT_FIT.saying(
                                    new Fault.Hex(bits),
                                    " has more than the " + layout.bits() + " bits of " + layout.name()));
                    handle.returnHandle(
                            code, Value.of(layout, code.let(Handles.WORD, Exprs.and(bits, int64(ones))), heap), heap);
                });
        handle.method(
                "bits",
                "The word, extended with zeros.",
                List.of(),
                IrType.LONG,
                (code, self) -> code.returning(
                        self.value() instanceof Value.Stored
                                ? self.carried()
                                : handle.lowering().writing().word(code, self.value(), layout, self.heap())));
    }

    private static void addWords(Scope handle, IrType carrier) {
        Layout layout = handle.layout();
        Var heap = new Var(Handles.HEAP, IrType.MEMORY);
        Var words = new Var("words", carrier);
        handle.staticMethod(
                Handles.OF_WORDS,
                INTERNAL,
                layout.isFlat() ? List.of(words) : List.of(heap, words),
                handle.handle(),
                code -> code.returning(handle.lowering().handles().wrap(layout, words, heap)));
        handle.method(Handles.WORDS, INTERNAL, List.of(), carrier, (code, self) -> code.returning(self.carried()));
    }

    private static void addReadAndWrite(Scope handle) {
        Layout layout = handle.layout();
        Var heap = new Var(Handles.HEAP, IrType.MEMORY);
        Var offset = new Var("offset", IrType.LONG);
        List<Var> parameters = List.of(heap, offset);
        handle.staticMethod(
                "read",
                "A copy of the word at a byte offset, aligned or not." + UNCHECKED,
                parameters,
                handle.handle(),
                code -> {
                    code.evaluate(check("checkRead", layout, heap, offset));
                    returnLoaded(code, handle, heap, offset);
                });
        handle.method(
                "write", "Writes the word at a byte offset, aligned or not.", parameters, IrType.VOID, (code, self) -> {
                    Value value = handle.lowering().handles().value(code, layout, self.object(), "value", heap);
                    // The bytes are claimed first, so that a part which has to be built is not put in their place.
                    Undo.onFailure(code, layout.isFlat() ? null : heap, () -> {
                        code.evaluate(check("checkWrite", layout, heap, offset));
                        Places.store(code, heap, offset, clean(code, handle, value, heap), layout.bigEndian());
                    });
                });
    }

    /** Returns the handle of the word at an offset that is known to be in bounds. */
    private static void returnLoaded(Code code, Scope handle, Expr heap, Expr offset) {
        Layout layout = handle.layout();
        Place word = Places.load(code, heap, offset, layout.bits(), layout.bigEndian());
        handle.returnHandle(code, new Value.Stored(layout.type(), new Encoding.Nested(layout), word, heap), heap);
    }

    /** The word of a value, with zeros for padding. */
    static Place clean(Code code, Scope handle, Value value, @Nullable Expr heap) {
        Lowering lowering = handle.lowering();
        Expr word = code.let(Handles.WORD, lowering.writing().word(code, value, handle.layout(), heap));
        return lowering.padding().clear(code, Value.of(handle.layout(), word, heap));
    }

    private static Expr check(String method, Layout layout, Expr heap, Expr offset) {
        return Hosts.callStatic(IrType.VOID, Hosts.internal("Memory"), method, heap, offset, int64(layout.bytes()));
    }
}
