package dev.inlay.processor.optimise;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Runs a block for the JIT, which vectorises a loop only over plain arrays, and only while its body is small. So the
 * words are copied to a buffer, and the {@link SignBits} of the graph are divided at its {@link Cuts} into stages: each
 * is one small loop that fills a buffer from others, in a method of its own, which the JIT compiles soon and once.
 */
final class Stages implements BlockWriter {
    static final ClassName LANES = Hosts.internal("Lanes");

    private final Dataflow graph;
    private final BlockGuard guard;
    private final Sequel sequel;
    private final List<Reduction> reductions;
    private final Rounds rounds;
    private final Parts parts;
    private final Code code;
    private final SignBits signs;
    private final List<Expr> sequelRoots;
    private final Cuts cuts;
    private final Buffers buffers;
    private final Map<Expr, Expr> fixed = new HashMap<>();

    Stages(Scan scan, List<Reduction> reductions, Rounds rounds, Parts parts, Code code) {
        this.parts = parts;
        graph = scan.graph();
        guard = scan.guard();
        sequel = scan.sequel();
        this.rounds = rounds;
        this.code = code;
        signs = new SignBits(graph);
        this.reductions = reductions.stream()
                .map(each -> new Reduction(each.variable(), each.op(), signs.rewrite(each.term())))
                .toList();
        sequelRoots = sequel.roots().stream().map(signs::rewrite).toList();
        List<Expr> terms = this.reductions.stream().map(Reduction::term).toList();
        List<Expr> roots = Stream.concat(terms.stream(), sequelRoots.stream()).toList();
        cuts = new Cuts(graph, terms, sequelRoots);

        buffers = new Buffers(code);
        cuts.below(roots).forEach(stage -> buffers.willRead(cuts.readFor(graph.operands(stage))));
        terms.forEach(term -> buffers.willRead(cuts.readFor(List.of(term))));
        buffers.willRead(cuts.readFor(sequelRoots));

        Set<Expr> invariants = graph.border(roots, graph::isFixed);
        Unfolding hoisted = new Unfolding(graph, invariants, Map.of(), code);
        invariants.forEach(node -> fixed.put(node, code.let("fixed", hoisted.expression(node))));
    }

    @Override
    public List<Var> reduce() {
        List<Var> totals = new ArrayList<>();
        for (Reduction reduction : reductions) {
            List<Expr> term = List.of(reduction.term());
            fillFor(term);
            Var total = reduction.declareTotal(code);
            loop(
                    new Label("lanes"),
                    cuts.readFor(term),
                    (given, _) -> reduction.accumulate(total, new Unfolding(graph, term, given, code), code));
            totals.add(total);
        }
        return totals;
    }

    @Override
    public void follow(Label label, Copier copier) {
        fillFor(sequelRoots);
        loop(label, cuts.readFor(sequelRoots), (given, _) -> {
            given.putAll(sequel.begin(code));
            Unfolding values = new Unfolding(graph, sequelRoots, given, code);
            sequel.write(
                    code,
                    node -> values.expression(signs.rewrite(node)),
                    copier.replacing(graph.index(), values.expression(graph.index())));
        });
    }

    private void fillFor(List<Expr> nodes) {
        for (Expr stage : cuts.below(nodes)) {
            if (!buffers.hasFilled(stage)) {
                fill(stage, buffers.take(stage));
            }
        }
    }

    private void fill(Expr stage, Expr buffer) {
        Expr source = graph.operation(stage) instanceof Expr.Convert(var _, var value) ? value : stage;
        if (graph.operation(source) instanceof Expr.Load(var memory, var offset, var bytes, var bigEndian)
                && bytes * Byte.SIZE == Constants.width(stage.type())
                && new BlockGuard.Climb(bytes, true).equals(guard.climb(offset))) {
            Expr start = guard.atFirst(offset);
            Unfolding values = new Unfolding(graph, List.of(memory, start), fixed, code);
            code.evaluate(Hosts.callStatic(
                    IrType.VOID,
                    LANES,
                    "load",
                    values.expression(memory),
                    values.expression(start),
                    Constants.of(bigEndian),
                    buffer,
                    rounds.count()));
        } else {
            loop(
                    new Label("lanes"),
                    cuts.readFor(graph.operands(stage)),
                    (given, lane) -> code.add(new Stmt.SetElement(
                            buffer, lane, new Unfolding(graph, List.of(stage), given, code).expression(stage))));
        }
    }

    /** A loop over the block. Its body gets the nodes that are at hand, and the index into the buffers. */
    private void loop(Label label, Set<Expr> inputs, BiConsumer<Map<Expr, Expr>, Var> body) {
        Var lane = new Var("lane", IrType.INT);
        List<Stmt> loop = List.of(new Stmt.For(label, lane, Exprs.int32(0), rounds.count(), code.nested(() -> {
            Map<Expr, Expr> given = new HashMap<>(fixed);
            Expr index = Exprs.add(
                    rounds.first(), Exprs.convert((IrType.Scalar) graph.index().type(), lane));
            given.put(graph.index(), code.let(graph.index().hint(), index));
            inputs.forEach(node ->
                    given.put(node, code.let(((Var) node).hint(), new Expr.Element(buffers.read(node), lane))));
            body.accept(given, lane);
        })));
        if (Parts.canMove(loop)) {
            parts.move("stage", loop, code);
        } else {
            loop.forEach(code::add);
        }
    }
}
