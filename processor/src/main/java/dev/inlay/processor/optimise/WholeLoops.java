package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs a block for LLVM, which vectorises a loop of any size once it has no branch: one loop, and one for the sequel. */
final class WholeLoops implements BlockWriter {
    private final Dataflow graph;
    private final Rounds rounds;
    private final Code code;

    WholeLoops(Dataflow graph, Rounds rounds, Code code) {
        this.graph = graph;
        this.rounds = rounds;
        this.code = code;
    }

    @Override
    public List<Var> reduce(List<Reduction> reductions) {
        List<Var> totals = reductions.stream()
                .map(reduction -> reduction.declareTotal(code))
                .toList();
        loop(new Label("lanes"), index -> {
            List<Expr> terms = reductions.stream().map(Reduction::term).toList();
            Unfolding values = new Unfolding(graph, terms, Map.of(graph.index(), index), code);
            for (int i = 0; i < totals.size(); i++) {
                code.assign(
                        totals.get(i),
                        Exprs.apply(reductions.get(i).op(), totals.get(i), values.expression(terms.get(i))));
            }
        });
        return totals;
    }

    @Override
    public void follow(Sequel sequel, Label label, Copier copier) {
        loop(label, index -> {
            Map<Expr, Expr> given = sequel.begin(code);
            given.put(graph.index(), index);
            sequel.write(
                    code,
                    new Unfolding(graph, sequel.roots(), given, code)::expression,
                    copier.replacing(graph.index(), index));
        });
    }

    private void loop(Label label, Consumer<Var> body) {
        Var index = new Var(graph.index().hint(), graph.index().type());
        code.add(new Stmt.For(label, index, rounds.first(), rounds.end(), code.nested(() -> body.accept(index))));
    }
}
