package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs a block for LLVM, which vectorises a loop of any size once it has no branch: one loop, and one for the sequel. */
record WholeLoops(Scan scan, List<Reduction> reductions, Rounds rounds, Code code) implements BlockWriter {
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
        loop(label, index -> {
            Map<Expr, Expr> given = scan.sequel().begin(code);
            given.put(scan.graph().index(), index);
            Unfolding values = new Unfolding(scan.graph(), scan.sequel().roots(), given, code);
            scan.sequel()
                    .write(
                            code,
                            values::expression,
                            copier.replacing(scan.graph().index(), index));
        });
    }

    private void loop(Label label, Consumer<Var> body) {
        Var index = new Var(scan.graph().index().hint(), rounds.first().type());
        code.add(new Stmt.For(label, index, rounds.first(), rounds.end(), code.nested(() -> body.accept(index))));
    }
}
