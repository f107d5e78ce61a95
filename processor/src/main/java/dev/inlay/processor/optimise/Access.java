package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A place that is read or written: {@code size} bytes at an offset of a heap, or one element of an array.
 *
 * @param holder the heap or the array
 */
record Access(Expr holder, Expr position, int size, boolean bigEndian) {
    /** The place that an expression reads, if it is a load or an element. */
    static @Nullable Access readBy(Expr value) {
        return switch (value) {
            case Expr.Load(var memory, var offset, var bytes, var bigEndian) ->
                new Access(memory, offset, bytes, bigEndian);
            case Expr.Element(var array, var index) -> new Access(array, index, 1, false);
            default -> null;
        };
    }

    /** The place that a statement writes, if it is a store or sets an element. */
    static @Nullable Access writtenBy(Stmt statement) {
        return switch (statement) {
            case Stmt.Store(var memory, var offset, var bytes, var bigEndian, var _) ->
                new Access(memory, offset, bytes, bigEndian);
            case Stmt.SetElement(var array, var index, var _) -> new Access(array, index, 1, false);
            default -> null;
        };
    }

    boolean isInHeap() {
        return holder.type().equals(IrType.MEMORY);
    }

    /** The position just past the holder's end. */
    Expr capacity() {
        return isInHeap() ? new Expr.Limit(holder) : new Expr.Length(holder);
    }

    Access map(UnaryOperator<Expr> change) {
        return new Access(change.apply(holder), change.apply(position), size, bigEndian);
    }

    Stmt write(Expr value) {
        return isInHeap()
                ? new Stmt.Store(holder, position, size, bigEndian, Exprs.convert(IrType.LONG, value))
                : new Stmt.SetElement(holder, position, value);
    }
}
