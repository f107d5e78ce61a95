package dev.inlay.processor.lower.array;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.model.Layout;

/** How the words of one layout lie in a table. */
public sealed interface Arrangement permits Columns, BitStream {
    /** The arrangement that a layout asks for. Rows are a single column, and so are bits that fill whole bytes. */
    static Arrangement of(Layout layout) {
        return switch (layout.arrays()) {
            case ROWS -> Columns.single(layout);
            case COLUMNS -> Columns.byField(layout);
            case BITS -> layout.bits() % Byte.SIZE == 0 ? Columns.single(layout) : new BitStream(layout);
        };
    }

    /** The bits that each element adds to a table. */
    int stride();

    /** Whether the table is the words themselves, one after another in whole bytes. */
    boolean isRows();

    /** What the description in a saved array says of it. Like the bytes, this text never changes. */
    String description();

    /** Reads now, for good, the word at a stable long index that is below the length. */
    Place load(ProgramBuilder program, Code code, Table table, Expr index);

    /** Writes the word at a stable long index that is below the length. */
    void store(ProgramBuilder program, Code code, Table table, Expr index, Place word);
}
