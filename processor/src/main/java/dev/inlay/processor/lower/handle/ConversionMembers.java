package dev.inlay.processor.lower.handle;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Undo;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members that pass between this layout and the others of its type that it {@code converts}, memory to memory. */
final class ConversionMembers {
    private ConversionMembers() {}

    static void addTo(Scope handle) {
        Layout layout = handle.layout();
        Lowering lowering = handle.lowering();
        for (ClassName declaration : Objects.requireNonNull(layout.declared()).converts()) {
            Layout other = lowering.layouts().declaredBy(declaration, layout.origin());
            addFrom(handle, other);
            addTo(handle, other);
        }
    }

    private static void addFrom(Scope handle, Layout other) {
        Var given = new Var("value", Handles.typeOf(other));
        String doc = "The same value as one in the layout " + other.name() + ", which may be in any heap.";
        handle.factory("from", doc, List.of(given), (code, heap) -> {
            code.evaluate(Value.Plain.nonNull(given, "value"));
            convert(code, handle.lowering(), other, given, handle.layout(), heap);
        });
    }

    private static void addTo(Scope handle, Layout other) {
        String method = "to" + Handles.classOf(other).simpleName();
        String doc = "The same value in the layout " + other.name() + ".";
        Var heap = new Var("target", IrType.MEMORY);
        Lowering lowering = handle.lowering();
        handle.method(method, doc, List.of(heap), Handles.typeOf(other), (code, self) -> {
            code.evaluate(Value.Plain.nonNull(heap, Handles.HEAP));
            convert(code, lowering, handle.layout(), self.object(), other, other.isFlat() ? null : heap);
        });
        if (other.isFlat()) {
            handle.method(
                    method,
                    doc,
                    List.of(),
                    Handles.typeOf(other),
                    (code, self) -> convert(code, lowering, handle.layout(), self.object(), other, null));
        }
    }

    /** Within one heap, whatever both layouts agree on is shared and not copied. */
    private static void convert(
            Code code, Lowering lowering, Layout from, Expr object, Layout to, @Nullable Expr target) {
        Handles handles = lowering.handles();
        Expr carried = code.let(Handles.WORD, handles.carried(from, object));
        Expr source = from.isFlat() ? null : code.let("source", handles.heap(from, object));
        if (source != null && target != null) {
            code.when(
                    Hosts.same(source, target),
                    () -> rebuild(code, lowering, lowering.carrier(from).value(carried, target), to, target));
        }
        rebuild(code, lowering, lowering.carrier(from).value(carried, source), to, target);
    }

    /** The result is a whole word, even where the other layout's handle could have pointed at this one's. */
    private static void rebuild(Code code, Lowering lowering, Value value, Layout to, @Nullable Expr target) {
        Undo.onFailure(code, target, () -> {
            Expr word = code.let(Handles.WORD, lowering.writing().word(code, value, to, target));
            code.returning(lowering.faces().out(code, Face.of(to), Value.of(to, word, target), target));
        });
    }
}
