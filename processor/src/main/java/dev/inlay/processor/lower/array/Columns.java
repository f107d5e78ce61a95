package dev.inlay.processor.lower.array;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.mul;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Layout;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One column after another. Those with the largest cells come first, so every cell is aligned with no padding between the
 * columns. Three elements of {@code Order(int price, long id, byte venue)} are
 *
 * <pre>
 * id id id price price price venue venue venue
 * </pre>
 */
record Columns(Layout layout, List<Column> columns) implements Arrangement {
    /**
     * A range of the word, in the low bits of cells of {@code bytes} bytes.
     *
     * @param before the bytes that an element takes in the earlier columns
     */
    record Column(BitRange range, int bytes, int before) {
        Expr cell(Table table, Expr index) {
            Expr start = before == 0 ? table.offset() : add(table.offset(), mul(table.length(), int64(before)));
            return add(start, mul(index, int64(bytes)));
        }
    }

    /** The whole word in one column. */
    static Columns single(Layout layout) {
        return new Columns(
                layout,
                layout.bits() == 0
                        ? List.of()
                        : List.of(new Column(new BitRange(0, layout.bits()), layout.bytes(), 0)));
    }

    /** A column for each field, or for each 64 bits of a wider one. */
    static Columns byField(Layout layout) {
        List<BitRange> ranges = new ArrayList<>();
        for (BitRange field : new Fields().of(layout)) {
            for (int done = 0; done < field.width(); done += Long.SIZE) {
                ranges.add(new BitRange(field.low() + done, Math.min(Long.SIZE, field.width() - done)));
            }
        }
        ranges.sort(Comparator.comparingInt(Columns::cellBytes).reversed());
        List<Column> columns = new ArrayList<>();
        int before = 0;
        for (BitRange range : ranges) {
            columns.add(new Column(range, cellBytes(range), before));
            before += cellBytes(range);
        }
        return new Columns(layout, columns);
    }

    private static int cellBytes(BitRange range) {
        return Integer.highestOneBit(2 * Math.ceilDiv(range.width(), Byte.SIZE) - 1);
    }

    @Override
    public int stride() {
        return Byte.SIZE * columns.stream().mapToInt(Column::bytes).sum();
    }

    @Override
    public boolean isRows() {
        return stride() == Byte.SIZE * layout.bytes() && columns.stream().allMatch(column -> column.range.low() == 0);
    }

    @Override
    public String description() {
        return isRows()
                ? "rows"
                : columns.stream()
                        .map(column -> column.range.high() + ":" + column.range.low() + " in " + column.bytes)
                        .collect(Collectors.joining(", ", "columns ", ""));
    }

    @Override
    public Place load(ProgramBuilder program, Code code, Table table, Expr index) {
        Place word = Place.constant(BigInteger.ZERO, layout.bits());
        for (Column column : columns) {
            Place cell = Places.load(
                    code, table.memory(), column.cell(table, index), column.bytes * Byte.SIZE, layout.bigEndian());
            word = word.with(List.of(column.range), cell);
        }
        return word;
    }

    @Override
    public void store(ProgramBuilder program, Code code, Table table, Expr index, Place word) {
        for (Column column : columns) {
            Place cell = word.select(List.of(column.range)).resize(column.bytes * Byte.SIZE);
            Places.store(code, table.memory(), column.cell(table, index), cell, layout.bigEndian());
        }
    }
}
