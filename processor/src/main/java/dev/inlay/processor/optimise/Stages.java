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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a block for the JIT, which vectorises a loop only over plain arrays, and only while its body is small. So the
 * words are copied to a buffer, and the {@link SignBits} of the graph are divided at its {@link Cuts} into stages: each
 * is one small loop that fills a buffer from others, in a method of its own, which the JIT compiles soon and once.
 */
final class Stages implements BlockWriter {
    static final ClassName LANES = Hosts.internal("Lanes");

    /** The indexes into the buffers that a loop visits: how many, and the one at each position. */
    private record Visits(Expr count, UnaryOperator<Expr> at) {}

    private final Dataflow graph;
    private final BlockGuard guard;
    private final Sequel sequel;
    private final List<Reduction> reductions;
    private final Rounds rounds;
    private final Parts parts;
    private final Code code;
    private final SignBits signs;
    private final List<Expr> sequelRoots;

    /** For a filter, a node that is 1 in each round that is wanted, and else 0. */
    private final @Nullable Expr choice;

    private final Cuts cuts;
    private final Buffers buffers;
    private final Map<Expr, Expr> fixed = new HashMap<>();

    Stages(Scan scan, List<Reduction> reductions, Rounds rounds, Parts parts, Code code) {
        this.parts = parts;
        graph = scan.graph();
        guard = scan.guard();
        Expr isWanted = scan.sequel().isWanted(graph);
        sequel = scan.sequel().wanted(isWanted);
        this.rounds = rounds;
        this.code = code;
        signs = new SignBits(graph);
        this.reductions = reductions.stream()
                .map(each -> new Reduction(each.variable(), each.op(), signs.rewrite(each.term())))
                .toList();
        sequelRoots = sequel.roots().stream().map(signs::rewrite).toList();
        List<Expr> terms = this.reductions.stream().map(Reduction::term).toList();
        choice = isWanted.equals(Exprs.TRUE) ? null : signs.rewrite(graph.node(Exprs.convert(IrType.INT, isWanted)));
        List<Expr> ordered =
                Stream.concat(Stream.ofNullable(choice), sequelRoots.stream()).toList();
        List<Expr> roots = Stream.concat(terms.stream(), ordered.stream()).toList();
        cuts = new Cuts(graph, terms, ordered);

        buffers = new Buffers(code);
        cuts.below(roots).forEach(stage -> buffers.willRead(cuts.readFor(graph.operands(stage))));
        terms.forEach(term -> buffers.willRead(cuts.readFor(List.of(term))));
        Stream.ofNullable(choice).forEach(node -> buffers.willRead(cuts.readFor(List.of(node))));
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
                    all(),
                    cuts.readFor(term),
                    (given, _) -> reduction.accumulate(total, new Unfolding(graph, term, given, code), code));
            totals.add(total);
        }
        return totals;
    }

    @Override
    public void follow(Label label, Copier copier) {
        fillFor(sequelRoots);
        Visits lanes = choice == null ? all() : chosen(choice);
        loop(label, lanes, cuts.readFor(sequelRoots), (given, _) -> {
            given.putAll(sequel.begin(code));
            Unfolding values = new Unfolding(graph, sequelRoots, given, code);
            sequel.write(
                    code,
                    node -> values.expression(signs.rewrite(node)),
                    copier.replacing(graph.index(), values.expression(graph.index())));
        });
    }

    private Visits all() {
        return new Visits(rounds.count(), position -> position);
    }

    /** Lists the lanes that are wanted, with no branch: each is written, and the next overwrites it unless it counts. */
    private Visits chosen(Expr flag) {
        fillFor(List.of(flag));
        Var count = code.variable("chosen", Exprs.int32(0));
        Expr list = buffers.take(count);
        loop(new Label("lanes"), all(), cuts.readFor(List.of(flag)), (given, lane) -> {
            code.add(new Stmt.SetElement(list, count, lane));
            code.assign(count, Exprs.add(count, new Unfolding(graph, List.of(flag), given, code).expression(flag)));
        });
        return new Visits(code.let("count", count), position -> new Expr.Element(list, position));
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
        if (graph.operation(source) instanceof Expr.Load load
                && cuts.readFor(graph.operands(stage)).isEmpty()) {
            BlockGuard.Climb climb = guard.climb(load.offset());
            if (climb != null && climb.exact()) {
                load(load, climb.step(), buffer);
                return;
            }
        }
        loop(
                new Label("lanes"),
                all(),
                cuts.readFor(graph.operands(stage)),
                (given, lane) -> code.add(new Stmt.SetElement(
                        buffer, lane, new Unfolding(graph, List.of(stage), given, code).expression(stage))));
    }

    /** One copy for words that are neighbours, or else a loop in the shape whose bounds the JIT checks only once. */
    private void load(Expr.Load load, long step, Expr buffer) {
        Expr first = guard.atFirst(load.offset());
        Unfolding values = new Unfolding(graph, List.of(load.memory(), first), fixed, code);
        Expr memory = values.expression(load.memory());
        Expr start = code.let("start", values.expression(first));
        IrType.Scalar type = new IrType.Scalar(((IrType.ArrayOf) buffer.type()).element());
        if (step == load.bytes() && step * Byte.SIZE == Constants.width(type)) {
            code.evaluate(Hosts.callStatic(
                    IrType.VOID, LANES, "load", memory, start, Constants.of(load.bigEndian()), buffer, rounds.count()));
            return;
        }
        loop(new Label("lanes"), all(), Set.of(), (_, lane) -> {
            Expr offset = Exprs.add(start, Exprs.mul(Exprs.convert(IrType.LONG, lane), Exprs.int64(step)));
            code.add(new Stmt.SetElement(
                    buffer, lane, Exprs.convert(type, new Expr.Load(memory, offset, load.bytes(), load.bigEndian()))));
        });
    }

    /** A loop over the block. Its body gets the nodes that are at hand, and the index into the buffers. */
    private void loop(Label label, Visits lanes, Set<Expr> inputs, BiConsumer<Map<Expr, Expr>, Expr> body) {
        Var position = new Var("lane", IrType.INT);
        List<Stmt> loop = List.of(new Stmt.For(label, position, Exprs.int32(0), lanes.count, code.nested(() -> {
            Expr lane = code.let("chosen", lanes.at.apply(position));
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
