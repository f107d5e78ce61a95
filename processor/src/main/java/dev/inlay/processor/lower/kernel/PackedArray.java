package dev.inlay.processor.lower.kernel;

import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Slot;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import java.util.List;
import java.util.function.Supplier;

/**
 * A caller's array of a layout: {@code length} rows of whole bytes from {@code offset} on, which are known to be in bounds.
 * One with pointers lies in the kernel's heap, and a flat one may lie in any memory.
 */
record PackedArray(Layout layout, Expr memory, Expr offset, Expr length) {
    /** The parameters that take such an array. */
    static List<Var> parameters(String name, Layout layout) {
        Var offset = new Var(name + "Offset", IrType.LONG);
        Var length = new Var(name + "Length", IrType.LONG);
        return layout.isFlat()
                ? List.of(offset, length, new Var(name + "Heap", IrType.MEMORY))
                : List.of(offset, length);
    }

    /** The array in those parameters. */
    static PackedArray in(List<Var> parameters, Layout layout, Supplier<Expr> heap) {
        return new PackedArray(
                layout, layout.isFlat() ? parameters.getLast() : heap.get(), parameters.get(0), parameters.get(1));
    }

    /** What to pass for those parameters. */
    List<Expr> arguments() {
        return layout.isFlat() ? List.of(offset, length, memory) : List.of(offset, length);
    }

    /** Fails unless an array that a caller has only claimed to be there is. */
    void requireInBounds(Code code, String name) {
        Expr limit = code.let("limit", new Expr.Limit(memory));
        Expr rows = Exprs.apply(Op.DIV, Exprs.sub(limit, offset), int64(Math.max(1, layout.bytes())));
        Expr fits = layout.bytes() == 0 ? Exprs.le(int64(0), length) : Exprs.apply(Op.UNSIGNED_LE, length, rows);
        code.require(
                Exprs.and(Exprs.apply(Op.UNSIGNED_LE, offset, limit), fits),
                Fault.Kind.BAD_INDEX.saying("the array " + name + " does not lie within the heap"));
    }

    /** Reads the element at a long index that is below the length. */
    Value load(Code code, Expr index) {
        Place word = Places.load(code, memory, at(index), layout.bits(), layout.bigEndian());
        return new Value.Stored(layout.type(), new Encoding.Nested(layout), word, memory);
    }

    void store(Lowering lowering, Code code, Expr index, Value value) {
        Slot row = new Slot("an element", layout.type(), new Encoding.Nested(layout), layout.bits());
        Place word = lowering.writing().encode(code, value, row, memory);
        Places.store(code, memory, at(index), word, layout.bigEndian());
    }

    private Expr at(Expr index) {
        return Exprs.add(offset, Exprs.mul(index, int64(layout.bytes())));
    }
}
