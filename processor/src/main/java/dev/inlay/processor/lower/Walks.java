package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.match.Seat;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;

/** The operations on whole graphs of blocks that other lowering needs. They keep sharing and use no deep stack. */
public interface Walks {
    /** The word for a plain object, in a layout with pointers. */
    Expr pack(Code code, Expr object, Layout layout, Expr memory);

    /** The plain object for a word of a layout with pointers. */
    Expr unpack(Code code, Value.Stored word);

    /**
     * The word in {@code layout}, which has pointers, of what sits at {@code seat} in {@code word}. Blocks are reused only
     * if the word's memory is the very expression {@code memory}.
     */
    Expr rebuild(Code code, Seat seat, Value.Stored word, Layout layout, Expr memory);
}
