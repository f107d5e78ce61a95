package dev.inlay.processor.lower.handle;

import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.graph.GraphWalks;
import dev.inlay.processor.lower.handle.Scope.Self;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import java.util.Objects;
import java.util.function.Function;

/** The operations on all of a value with pointers. Nearly all are walks. */
record GraphValues(Lowering lowering, Layout layout) implements WholeValues {
    @Override
    public Expr heap(Self self) {
        return Objects.requireNonNull(self.heap());
    }

    @Override
    public Expr unpack(Code code, Self self) {
        return self.value() instanceof Value.Stored
                ? lowering.plains().object(code, self.value())
                : walks().object(code, self.value());
    }

    @Override
    public Expr copy(Code code, Self self, Expr target) {
        Expr word = code.let(Handles.WORD, lowering.writing().word(code, self.value(), layout, target));
        Expr carried = lowering.carrier(layout).hold(code, Value.of(layout, word, target), target);
        return lowering.handles().wrap(layout, carried, target);
    }

    @Override
    public Expr footprint(Code code, Self self) {
        Expr blocks = ofWholeWord(code, self.value(), IrType.LONG, word -> walks().blockBytes(code, word));
        return Exprs.add(int64(layout.bytes()), blocks);
    }

    /** What {@code use} makes of a value's own word. A part that has none is built first, so that equal values agree. */
    Expr ofWholeWord(Code code, Value value, IrType result, Function<Value.Stored, Expr> use) {
        if (value instanceof Value.Choice choice) {
            return lowering.matching().resolve(code, choice, result, each -> ofWholeWord(code, each, result, use));
        }
        if (value instanceof Value.Stored word && word.encoding().equals(new Encoding.Nested(layout))) {
            return use.apply(word);
        }
        Expr scratch = code.let("scratch", Hosts.callStatic(IrType.MEMORY, Hosts.internal("Memory"), "scratch"));
        Expr built = code.let(Handles.WORD, lowering.writing().word(code, value, layout, scratch));
        return use.apply(Value.of(layout, built, scratch));
    }

    @Override
    public void verify(Code code, Self self) {
        walks().verify(code, self.value());
    }

    @Override
    public Expr equal(Code code, Self self, Self other) {
        return walks().equal(code, self.value(), other.value());
    }

    @Override
    public Expr hash(Code code, Self self) {
        return walks().hash(code, self.value());
    }

    @Override
    public Expr text(Code code, Self self) {
        return walks().text(code, self.value());
    }

    private GraphWalks walks() {
        return new GraphWalks(lowering);
    }
}
