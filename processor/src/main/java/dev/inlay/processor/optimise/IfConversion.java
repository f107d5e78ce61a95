package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Rewrites a counted loop over a match so that it runs without branches, a block of rounds at a time, which a back end's
 * compiler can vectorise. Results, stores and faults stay those of the loop as it was written.
 *
 * <pre>{@code
 * for each block {
 *     if (every index of the block is in bounds) {
 *         for each round: leaves |= (no tag matches); total += (word & 0x707f) == 0x13 ? 1 : 0;
 *         if (!leaves) { count += total; for each round: its stores; continue; }
 *     }
 *     the original loop, over this block
 * }
 * }</pre>
 *
 * Nothing is changed before the whole block is known to stay in the loop. So a block with a fault is simply run again the
 * slow way, which fails at the right element with the right stores done.
 */
final class IfConversion {
    /** The rounds of a block: few enough for the buffers of {@link Stages} to stay in the first cache. */
    static final int BLOCK = 1024;

    /** Fewer rounds do not pay for the guard. */
    private static final int SHORTEST_BLOCK = 32;

    private final Map<String, Function> functions = new HashMap<>();
    private final Target target;
    private final Parts parts;

    private IfConversion(Target target, Parts parts) {
        this.parts = parts;
        this.target = target;
    }

    /** Converts every loop where that pays, and passes each body that has changed through {@code tidy}. */
    static Program run(Program program, Target target, UnaryOperator<List<Stmt>> tidy) {
        if (program.functions().stream().noneMatch(IfConversion::counts)) {
            return program;
        }
        IfConversion pass = new IfConversion(target, new Parts(program, tidy));
        program.functions().forEach(function -> pass.functions.put(function.name(), function));
        Program result = Rewrite.functions(program, function -> {
            List<Stmt> converted = counts(function) ? pass.convert(function.body()) : function.body();
            return converted.equals(function.body()) ? function : function.withBody(tidy.apply(converted));
        });
        return pass.parts.addTo(result);
    }

    private static boolean counts(Function function) {
        return Walk.any(function.body(), Stmt.For.class::isInstance);
    }

    private List<Stmt> convert(List<Stmt> body) {
        return Code.write(code -> body.forEach(statement -> {
            if (!(statement instanceof Stmt.For loop && convert(loop, code))) {
                code.add(Rewrite.bodies(statement, this::convert));
            }
        }));
    }

    private boolean convert(Stmt.For loop, Code code) {
        Var first = new Var("first", loop.index().type());
        Var last = new Var("last", loop.index().type());
        Scan scan = ScanFinder.find(loop, new ScanFinder.Setting(functions, target, first, last));
        if (scan == null || !ScanCost.pays(scan, target)) {
            return false;
        }
        Var next = code.variable("next", loop.from());
        code.loop("blocks", blocks -> {
            code.when(Exprs.le(loop.to(), next), () -> code.leave(blocks));
            code.add(new Stmt.Let(first, next));
            Expr count = code.let("rounds", rounds(loop, first, scan.searches(), code));
            Var end = new Var("end", first.type());
            code.add(new Stmt.Let(end, Exprs.add(first, Exprs.convert((IrType.Scalar) first.type(), count))));
            code.add(new Stmt.Let(last, Exprs.sub(end, Constants.of(end.type(), 1))));
            code.assign(next, end);

            scan.guard().require(Exprs.le(Exprs.int32(SHORTEST_BLOCK), count));
            code.when(
                    guard(scan, code),
                    () -> fastWay(loop, scan, new BlockWriter.Rounds(first, end, count), blocks, code));
            Label label = new Label(loop.label().hint());
            Var index = new Var(loop.index().hint(), loop.index().type());
            code.add(new Stmt.For(
                    label,
                    index,
                    first,
                    end,
                    within(loop, label, blocks).replacing(loop.index(), index).copy(loop.body())));
        });
        return true;
    }

    /** A search may end at once, so its blocks start short and double: it never does more than twice its work. */
    private static Expr rounds(Stmt.For loop, Var first, boolean searches, Code code) {
        IrType type = first.type();
        Expr most = Constants.of(type, BLOCK);
        if (searches) {
            Expr done = Exprs.apply(Op.MAX, Exprs.sub(first, loop.from()), Constants.of(type, SHORTEST_BLOCK / 2));
            most = code.let("most", Exprs.apply(Op.MIN, done, most));
        }
        Expr left = code.let("left", Exprs.sub(loop.to(), first));
        // From a negative start, what is left may be too much for a signed number.
        return Exprs.convert(
                IrType.INT,
                loop.from() instanceof Expr.Const from && from.bits() >= 0
                        ? Exprs.apply(Op.MIN, left, most)
                        : new Expr.Select(Exprs.apply(Op.UNSIGNED_LT, left, most), left, most));
    }

    private static Expr guard(Scan scan, Code code) {
        List<Expr> conditions = scan.guard().conditions();
        Unfolding values = new Unfolding(scan.graph(), conditions, Map.of(), code);
        return conditions.stream().map(values::expression).reduce(Exprs.TRUE, Exprs::and);
    }

    private void fastWay(Stmt.For loop, Scan scan, BlockWriter.Rounds rounds, Label blocks, Code code) {

        List<Reduction> reductions = new ArrayList<>(scan.reductions());
        boolean mayLeave = !scan.exit().equals(Exprs.FALSE);
        if (mayLeave) {
            reductions.add(new Reduction(
                    new Var("leaves", IrType.INT), Op.OR, scan.graph().node(Exprs.convert(IrType.INT, scan.exit()))));
        }
        BlockWriter writer = switch (target) {
            case JAVA -> new Stages(scan, reductions, rounds, parts, code);
            case NATIVE -> new WholeLoops(scan, reductions, rounds, code);
        };
        List<Var> totals = writer.reduce();
        code.when(mayLeave ? Exprs.eq(totals.getLast(), Exprs.int32(0)) : Exprs.TRUE, () -> {
            for (int i = 0; i < scan.reductions().size(); i++) {
                scan.reductions().get(i).commit(totals.get(i), code);
            }
            if (!scan.sequel().isEmpty()) {
                Label label = new Label(loop.label().hint());
                writer.follow(label, within(loop, label, blocks));
            }
            code.add(new Stmt.Continue(blocks));
        });
    }

    /** A copier for statements of the loop that now stand in the loop {@code label} over one of the {@code blocks}. */
    private static Copier within(Stmt.For loop, Label label, Label blocks) {
        return new Copier()
                .redirecting(new Stmt.Continue(loop.label()), new Stmt.Continue(label))
                .redirecting(new Stmt.Break(loop.label()), new Stmt.Break(blocks));
    }
}
