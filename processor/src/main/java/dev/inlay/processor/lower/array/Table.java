package dev.inlay.processor.lower.array;

import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;

/** The {@code length} elements of an array, in the bytes from {@code offset} on. The three expressions are stable. */
public record Table(Layout layout, Expr memory, Expr offset, Expr length) {
    /** Whether all its bytes are below the limit of the memory. Everything else here takes that for granted. */
    public Expr isInBounds(Code code) {
        Expr limit = code.let("limit", new Expr.Limit(memory));
        int stride = Arrangement.of(layout).stride();
        Expr room = Exprs.shl(Exprs.sub(limit, offset), 3);
        Expr most = stride == 0 ? int64(Long.MAX_VALUE) : Exprs.apply(Op.DIV, room, int64(stride));
        return Exprs.and(Exprs.apply(Op.UNSIGNED_LE, offset, limit), Exprs.apply(Op.UNSIGNED_LE, length, most));
    }

    /** Copies the element at a long index that is below the length. The loads of the parts that go unused are dead code. */
    public Value.Stored load(Lowering lowering, Code code, Expr index) {
        Place word = Arrangement.of(layout).load(lowering.program(), code, this, code.let("index", index));
        return new Value.Stored(layout.type(), new Encoding.Nested(layout), word, memory);
    }

    /** Replaces the word at a long index that is below the length. */
    public void store(Lowering lowering, Code code, Expr index, Place word) {
        Arrangement.of(layout)
                .store(lowering.program(), code, this, code.let("index", index), word.resize(layout.bits()));
    }
}
