package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs a block for LLVM, which vectorises a loop of any size once it has no branch: one loop, and one for the sequel. */
record WholeLoops(Scan scan, List<Reduction> reductions, Rounds rounds, Code code) implements BlockWriter {
    /** A filter finds its rounds 64 at a time. */
    private static final int GROUP_BITS = 6;

    @Override
    public List<Var> reduce() {
        List<Var> totals = reductions.stream()
                .map(reduction -> reduction.declareTotal(code))
                .toList();
        loop(new Label("lanes"), index -> {
            List<Expr> terms = reductions.stream().map(Reduction::term).toList();
            Unfolding values =
                    new Unfolding(scan.graph(), terms, Map.of(scan.graph().index(), index), code);
            for (int i = 0; i < totals.size(); i++) {
                reductions.get(i).accumulate(totals.get(i), values, code);
            }
        });
        return totals;
    }

    @Override
    public void follow(Label label, Copier copier) {
        Expr isWanted = scan.sequel().isWanted(scan.graph());
        // LLVM makes masked stores by itself.
        if (isWanted.equals(Exprs.TRUE) || scan.sequel().rest().isEmpty()) {
            loop(label, index -> round(scan.sequel(), index, copier));
            return;
        }
        IrType.Scalar type = (IrType.Scalar) rounds.first().type();
        Expr groups =
                Exprs.apply(Op.SHR, Exprs.add(rounds.count(), Exprs.int32(Long.SIZE - 1)), Exprs.int32(GROUP_BITS));
        code.repeat(groups, group -> {
            Expr done = code.let("done", Exprs.shl(group, GROUP_BITS));
            Expr first = code.let("first", Exprs.add(rounds.first(), Exprs.convert(type, done)));
            Var wanted = wanted(
                    isWanted, first, Exprs.apply(Op.MIN, Exprs.sub(rounds.count(), done), Exprs.int32(Long.SIZE)));
            code.add(new Stmt.Loop(label, code.nested(() -> {
                code.when(Exprs.eq(wanted, Exprs.int64(0)), () -> code.leave(label));
                Expr index =
                        code.let("i", Exprs.add(first, Exprs.convert(type, Exprs.apply(Op.TRAILING_ZEROS, wanted))));
                code.assign(wanted, Exprs.and(wanted, Exprs.sub(wanted, Exprs.int64(1))));
                round(scan.sequel().wanted(isWanted), index, copier);
            })));
        });
    }

    /** A bit for each of up to 64 rounds. */
    private Var wanted(Expr isWanted, Expr first, Expr count) {
        Var wanted = code.variable("wanted", Exprs.int64(0));
        code.repeat(Exprs.convert(IrType.LONG, count), lane -> {
            Expr index = code.let("i", Exprs.add(first, Exprs.convert((IrType.Scalar) first.type(), lane)));
            Unfolding values = new Unfolding(
                    scan.graph(), List.of(isWanted), Map.of(scan.graph().index(), index), code);
            Expr bit = Exprs.apply(
                    Op.SHL, Exprs.convert(IrType.LONG, values.expression(isWanted)), Exprs.convert(IrType.INT, lane));
            code.assign(wanted, Exprs.or(wanted, bit));
        });
        return wanted;
    }

    private void round(Sequel sequel, Expr index, Copier copier) {
        Map<Expr, Expr> given = sequel.begin(code);
        given.put(scan.graph().index(), index);
        Unfolding values = new Unfolding(scan.graph(), sequel.roots(), given, code);
        sequel.write(code, values::expression, copier.replacing(scan.graph().index(), index));
    }

    private void loop(Label label, Consumer<Var> body) {
        Var index = new Var(scan.graph().index().hint(), rounds.first().type());
        code.add(new Stmt.For(label, index, rounds.first(), rounds.end(), code.nested(() -> body.accept(index))));
    }
}
