package dev.inlay.processor.lower.array;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.and;
import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.mul;
import static dev.inlay.processor.ir.Exprs.or;
import static dev.inlay.processor.ir.Exprs.sub;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.model.Layout;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Words with nothing between them, as one long integer in the layout's byte order. The bits that come first are the least
 * significant of a little-endian integer and the most significant of a big-endian one, so the two differ only in the
 * direction of their shifts.
 *
 * <p>Bits move through a <i>window</i> of eight bytes, which near the end of the table is moved a byte at a time, so that
 * nothing outside is touched. A store uses only windows at multiples of eight, and so stays within its own run of 64
 * elements: the runtime's locks rely on that.
 */
record BitStream(Layout layout) implements Arrangement {
    /** The bits that a window holds whichever bit of its first byte they start at. */
    private static final int SURE = 56;

    /** A word of more longs than this is moved in a loop. */
    private static final int UNROLLED = 4;

    private record Helper(String name, boolean bigEndian) {}

    @Override
    public int stride() {
        return layout.bits();
    }

    @Override
    public boolean isRows() {
        return false;
    }

    @Override
    public String description() {
        return layout.bigEndian() ? "bits, first high" : "bits, first low";
    }

    @Override
    public Place load(ProgramBuilder program, Code code, Table table, Expr index) {
        Expr end = end(code, table);
        if (!(IrType.word(stride()) instanceof IrType.Wide wide)) {
            return read(program, code, table, end, position(code, index, int32(0), stride()), stride());
        }
        Var words = code.variable("words", new Expr.Zero(wide));
        eachLong(code, (number, width) -> {
            Place bits = read(program, code, table, end, position(code, index, number, width), width);
            code.add(new Stmt.SetWord(words, number, Places.bits(code, bits)));
        });
        return Place.of(code.let("word", words), stride());
    }

    /** At most 64 bits, from a position on. */
    private Place read(ProgramBuilder program, Code code, Table table, Expr end, Expr position, int width) {
        List<Place> pieces = new ArrayList<>();
        for (int done = 0; done < width; done += SURE) {
            int count = Math.min(SURE, width - done);
            Expr bit = code.let("bit", add(position, int64(done)));
            Expr at = code.let("at", add(table.offset(), apply(Op.UNSIGNED_SHR, bit, int32(3))));
            Expr window = code.call("window", loader(program), List.of(table.memory(), at, end));
            Expr bits = code.let("bits", earlier(window, Exprs.convert(IrType.INT, and(bit, int64(7)))));
            pieces.add(Place.of(bits, Long.SIZE).range(layout.bigEndian() ? Long.SIZE - count : 0, count));
        }
        return Place.join(layout.bigEndian() ? pieces.reversed() : pieces);
    }

    @Override
    public void store(ProgramBuilder program, Code code, Table table, Expr index, Place word) {
        Expr end = end(code, table);
        Signature merger = merger(program);
        Expr whole = code.let("word", Places.word(code, word));
        eachLong(code, (number, width) -> {
            Expr part = whole.type() instanceof IrType.Wide ? code.let("part", new Expr.WordOf(whole, number)) : whole;
            Expr bit = position(code, index, number, width);
            Expr at = code.let("at", add(table.offset(), Exprs.shl(apply(Op.UNSIGNED_SHR, bit, int32(6)), 3)));
            Expr shift = code.let("shift", Exprs.convert(IrType.INT, and(bit, int64(Long.SIZE - 1))));
            Expr mask = first(code, Place.constant(BigInteger.ONE.negate(), width));
            Expr bits = first(code, Place.of(part, width));
            code.add(new Stmt.Call(
                    null, merger, List.of(table.memory(), at, end, later(mask, shift), later(bits, shift))));
            code.when(Exprs.lt(int32(Long.SIZE - width), shift), () -> {
                Expr back = code.let("back", sub(int32(Long.SIZE), shift));
                Expr next = add(at, int64(Long.BYTES));
                code.add(new Stmt.Call(
                        null, merger, List.of(table.memory(), next, end, earlier(mask, back), earlier(bits, back))));
            });
        });
    }

    /** Gives the body the int number and the width of each long of the word. The last is never full. */
    private void eachLong(Code code, ObjIntConsumer<Expr> body) {
        int full = stride() / Long.SIZE;
        if (full > UNROLLED) {
            code.repeat(int32(full), number -> body.accept(number, Long.SIZE));
        } else {
            IntStream.range(0, full).forEach(number -> body.accept(int32(number), Long.SIZE));
        }
        body.accept(int32(full), stride() % Long.SIZE);
    }

    private Expr end(Code code, Table table) {
        Expr bits = add(mul(table.length(), int64(stride())), int64(Byte.SIZE - 1));
        return code.let("end", add(table.offset(), apply(Op.UNSIGNED_SHR, bits, int32(3))));
    }

    /** How many bits of the table come before one long of an element's word. */
    private Expr position(Code code, Expr index, Expr number, int width) {
        Expr low = Exprs.convert(IrType.LONG, mul(number, int32(Long.SIZE)));
        Expr within = layout.bigEndian() ? sub(int64(stride() - width), low) : low;
        return code.let("bit", add(mul(index, int64(stride())), within));
    }

    /** A window that starts with these bits. */
    private Expr first(Code code, Place bits) {
        return code.let("bits", Exprs.shl(Places.bits(code, bits), layout.bigEndian() ? Long.SIZE - bits.width() : 0));
    }

    private Expr earlier(Expr window, Expr bits) {
        return apply(layout.bigEndian() ? Op.SHL : Op.UNSIGNED_SHR, window, bits);
    }

    private Expr later(Expr window, Expr bits) {
        return apply(layout.bigEndian() ? Op.UNSIGNED_SHR : Op.SHL, window, bits);
    }

    /** {@code (heap, at, end)}: the window at an offset, with zeros for the bytes from the end on. */
    private Signature loader(ProgramBuilder program) {
        Window window = new Window(layout.bigEndian());
        return program.helper(
                new Helper("load", window.bigEndian), "loadWindow", window.parameters(), IrType.LONG, code -> {
                    code.when(window.isWhole(), () -> code.returning(window.loadWhole()));
                    Var bits = code.variable("bits", int64(0));
                    code.repeat(sub(window.end, window.at), i -> {
                        Expr next = new Expr.Load(window.memory, add(window.at, i), 1, false);
                        code.assign(bits, or(bits, apply(Op.SHL, next, window.lowestBitOfByte(i))));
                    });
                    code.returning(bits);
                });
    }

    /** {@code (heap, at, end, mask, bits)}: replaces the bits of a window that are under a mask. */
    private Signature merger(ProgramBuilder program) {
        Window window = new Window(layout.bigEndian());
        Var mask = new Var("mask", IrType.LONG);
        Var bits = new Var("bits", IrType.LONG);
        List<Var> parameters = new ArrayList<>(window.parameters());
        parameters.addAll(List.of(mask, bits));
        Signature loader = loader(program);
        return program.helper(new Helper("merge", window.bigEndian), "mergeWindow", parameters, IrType.VOID, code -> {
            Expr old = code.call("old", loader, List.copyOf(window.parameters()));
            Expr merged = code.let("merged", or(and(old, Exprs.not(mask)), bits));
            code.when(
                    window.isWhole(),
                    () -> code.add(new Stmt.Store(window.memory, window.at, Long.BYTES, window.bigEndian, merged)),
                    () -> code.repeat(sub(window.end, window.at), i -> {
                        Expr next = apply(Op.UNSIGNED_SHR, merged, window.lowestBitOfByte(i));
                        code.add(new Stmt.Store(window.memory, add(window.at, i), 1, false, next));
                    }));
        });
    }

    /** The parameters that say where a window starts and where its table ends. */
    private record Window(Var memory, Var at, Var end, boolean bigEndian) {
        Window(boolean bigEndian) {
            this(new Var("heap", IrType.MEMORY), new Var("at", IrType.LONG), new Var("end", IrType.LONG), bigEndian);
        }

        List<Var> parameters() {
            return List.of(memory, at, end);
        }

        Expr isWhole() {
            return Exprs.le(at, sub(end, int64(Long.BYTES)));
        }

        Expr loadWhole() {
            return new Expr.Load(memory, at, Long.BYTES, bigEndian);
        }

        Expr lowestBitOfByte(Expr number) {
            Expr before = Exprs.shl(Exprs.convert(IrType.INT, number), 3);
            return bigEndian ? sub(int32(Long.SIZE - Byte.SIZE), before) : before;
        }
    }
}
