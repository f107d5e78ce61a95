package dev.inlay.processor.lower.graph;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.lower.Slot;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Takes nodes apart as their source types have them, for the steps that do not care about forms. */
record Parts(Lowering lowering) {
    /** Whether a part is a node. A boxed primitive is read on the spot: it has no parts, and no identity to keep. */
    static boolean isChild(Value part) {
        return part instanceof Value.Stored stored && stored.memory() != null && !Scalars.includes(part.type());
    }

    /** Whether the elements of a stored sequence are nodes. */
    static boolean hasChildren(Value.Stored sequence) {
        Slot element = new Slot("", sequence.type(), sequence.encoding(), 0).element();
        return !Layout.isFlat(element.encoding()) && !Scalars.includes(element.type());
    }

    /** The children in an opened value, from left to right. */
    static Stream<Value> children(Value opened) {
        return opened instanceof Value.Built built
                ? built.components().stream().flatMap(Parts::children)
                : Stream.of(opened).filter(Parts::isChild);
    }

    /** Gives a stored sequence as it is, and any other node opened, once for each form that it may have. */
    void open(Code code, Value node, Consumer<Value> ifOpened, Consumer<Value.Stored> ifSequence) {
        if (!(node instanceof Value.Stored stored)) {
            ifOpened.accept(node);
        } else if (stored.encoding() instanceof Encoding.Nested) {
            lowering.matching().eachForm(code, stored, form -> ifOpened.accept(Forms.open(stored, form)));
        } else {
            ifSequence.accept(stored);
        }
    }

    /** Runs the body for each of the first {@code count} elements of a sequence. */
    void eachElement(Code code, Value sequence, Expr count, Consumer<Value> body) {
        code.repeat(count, i -> body.accept(lowering.sequences().element(code, sequence, i)));
    }
}
