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

/** The operations on all of a value with pointers. Each is a walk. */
record GraphValues(Lowering lowering, Layout layout) implements WholeValues {
    @Override
    public Expr heap(Self self) {
        return Objects.requireNonNull(self.heap());
    }

    @Override
    public Expr unpack(Code code, Self self) {
        return walks().object(code, self.value());
    }

    @Override
    public Expr copy(Code code, Self self, Expr target) {
        Expr word = code.let(Handles.WORD, lowering.writing().word(code, self.value(), layout, target));
        Expr carried = lowering.carrier(layout).hold(code, Value.of(layout, word, target), target);
        return lowering.handles().wrap(layout, carried, target);
    }

    @Override
    public Expr footprint(Code code, Self self) {
        return Exprs.add(int64(layout.bytes()), blockBytes(code, self.value()));
    }

    /** A part that has no word of its own is measured as it would be built, so that equal values agree. */
    private Expr blockBytes(Code code, Value value) {
        if (value instanceof Value.Choice choice) {
            return lowering.matching().resolve(code, choice, IrType.LONG, each -> blockBytes(code, each));
        }
        if (value instanceof Value.Stored word && word.encoding().equals(new Encoding.Nested(layout))) {
            return walks().blockBytes(code, word);
        }
        Expr scratch = code.let("scratch", Hosts.callStatic(IrType.MEMORY, Hosts.internal("Memory"), "scratch"));
        Expr built = code.let(Handles.WORD, lowering.writing().word(code, value, layout, scratch));
        return walks().blockBytes(code, Value.of(layout, built, scratch));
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
