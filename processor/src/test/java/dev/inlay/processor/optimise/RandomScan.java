package dev.inlay.processor.optimise;

import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws a {@link RandomProgram} that is one loop over elements: loads, a match, and then perhaps stores and other effects. */
final class RandomScan {
    private final RandomProgram writer;
    private final Random random;
    private final Code code;
    private final Var appended;

    private RandomScan(RandomProgram writer) {
        this.writer = writer;
        random = writer.random;
        code = writer.code;
        appended = code.variable("appended", int32(0));
    }

    static Program of(long seed) {
        return RandomProgram.of(seed, writer -> new RandomScan(writer).write());
    }

    /** Whether the optimiser has converted the loop. */
    static boolean runsInBlocks(Program program) {
        return Walk.any(
                program.function(RandomProgram.ENTRY).body(),
                statement -> statement instanceof Stmt.Loop loop
                        && loop.label().hint().equals("blocks"));
    }

    private void write() {
        List<Var> totals = new ArrayList<>();
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            totals.add(writer.variable(writer.expressions.integer(writer.expressions.integerType(), 0)));
        }
        // A variable that nothing else reads can be a reduction.
        totals.stream().filter(_ -> random.nextInt(5) > 0).forEach(writer.readable::remove);
        IrType.Scalar type = writer.expressions.integerType();
        Expr count =
                code.let("count", convert(type, Exprs.sub(new Expr.Length(writer.ints), int32(random.nextInt(6)))));
        writer.counted(Constants.of(type, random.nextInt(8) == 0 ? -1 : random.nextInt(2)), count, this::round);
        totals.stream().filter(total -> !writer.readable.contains(total)).forEach(writer.readable::add);
        writer.readable.add(appended);
    }

    private void round(Var index) {
        load(index);
        if (random.nextBoolean()) {
            load(index);
        }
        if (random.nextInt(4) == 0) {
            writer.call(2, false);
        }
        writer.statements(2, 4, false);
        for (int left = random.nextInt(-1, 3); left > 0; left--) {
            switch (random.nextInt(-2, 5)) {
                case -2, -1 -> code.when(writer.expressions.condition(1), () -> writer.scoped(this::append));
                case 0 -> store(index);
                case 1 -> code.when(writer.expressions.condition(1), () -> store(index));
                case 2 -> code.when(writer.expressions.condition(0), () -> store(index), () -> store(index));
                case 3 ->
                    code.when(
                            writer.expressions.condition(0),
                            () -> writer.scoped(() -> {
                                load(index);
                                writer.statements(1, 2, false);
                            }));
                default -> writer.statements(1, 3, true);
            }
        }
    }

    /** The step of a filter, now and then with a way out. */
    private void append() {
        Var array = random.nextBoolean() ? writer.ints : writer.longs;
        code.add(new Stmt.SetElement(
                array,
                writer.index(array, appended),
                writer.expressions.integer(array.equals(writer.ints) ? IrType.INT : IrType.LONG, 1)));
        code.assign(appended, Exprs.add(appended, int32(1)));
        if (random.nextInt(4) == 0) {
            writer.statements(1, 2, false);
        }
    }

    private void load(Var index) {
        Access place = place(index);
        writer.let(
                place.isInHeap()
                        ? new Expr.Load(place.holder(), place.position(), place.size(), place.bigEndian())
                        : new Expr.Element(place.holder(), place.position()));
    }

    private void store(Var index) {
        Access place = place(index);
        code.add(place.write(
                writer.expressions.integer(place.holder().equals(writer.ints) ? IrType.INT : IrType.LONG, 1)));
    }

    /** A checked place that moves with the index, now and then ahead of it or by less than whole bytes. */
    private Access place(Var index) {
        int lead = random.nextInt(4) == 0 ? 1 : 0;
        if (random.nextBoolean()) {
            Var array = random.nextBoolean() ? writer.ints : writer.longs;
            return new Access(array, writer.index(array, Exprs.add(convert(IrType.INT, index), int32(lead))), 1, false);
        }
        int bytes = writer.expressions.oneOf(List.of(1, 2, 4, 4, 4, 8, 8));
        Expr wide = convert(IrType.LONG, index);
        Expr start = switch (random.nextInt(6)) {
            case 0 -> Exprs.apply(Op.UNSIGNED_SHR, Exprs.mul(wide, int64(13)), int32(3));
            case 1 -> Exprs.shl(wide, 3);
            default -> Exprs.mul(wide, int64(bytes));
        };
        Expr offset = writer.offset(Exprs.add(start, int64(8 + lead * random.nextLong(9))), bytes);
        return new Access(writer.heap, offset, bytes, random.nextInt(4) == 0);
    }
}
