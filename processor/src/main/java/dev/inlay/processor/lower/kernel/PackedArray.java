package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Slot;
import dev.inlay.processor.lower.array.Table;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import java.util.List;
import java.util.function.Supplier;

/**
 * A caller's array of a layout: a table of {@code length} elements from {@code offset} on, which is known to be in bounds.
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
        code.require(
                table().isInBounds(code),
                Fault.Kind.BAD_INDEX.saying("the array " + name + " does not lie within the heap"));
    }

    /** Reads the element at a long index that is below the length. */
    Value load(Lowering lowering, Code code, Expr index) {
        return table().load(lowering, code, index);
    }

    void store(Lowering lowering, Code code, Expr index, Value value) {
        Slot row = new Slot("an element", layout.type(), new Encoding.Nested(layout), layout.bits());
        table().store(lowering, code, index, lowering.writing().encode(code, value, row, memory));
    }

    private Table table() {
        return new Table(layout, memory, offset, length);
    }
}
