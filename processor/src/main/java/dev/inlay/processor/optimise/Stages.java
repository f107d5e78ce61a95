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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs a block for the JIT, which vectorises a loop only over plain arrays, and only while its body is small. So the
 * words are copied to a buffer, and the {@link SignBits} of the graph are cut into stages: each is one small loop that
 * fills a buffer from others.
 */
final class Stages implements BlockWriter {
    static final ClassName LANES = Hosts.internal("Lanes");

    /** C2 does not unroll, and so does not vectorise, a loop that has many more operations. */
    private static final int LARGEST_STAGE = Integer.getInteger("stage", 16);

    private final Dataflow graph;
    private final BlockGuard guard;
    private final Rounds rounds;
    private final Code code;
    private final SignBits signs;
    private final Set<Expr> cuts = new LinkedHashSet<>();
    private final Buffers buffers;
    private final Map<Expr, Expr> invariants = new HashMap<>();

    Stages(Scan scan, Rounds rounds, Code code) {
        graph = scan.graph();
        guard = scan.guard();
        this.rounds = rounds;
        this.code = code;
        signs = new SignBits(graph);
        buffers = new Buffers(code);
    }

    @Override
    public List<Var> reduce(List<Reduction> reductions) {
        List<Var> totals = new ArrayList<>();
        for (Reduction reduction : reductions) {
            Expr term = signs.rewrite(reduction.term());
            prepare(List.of(term), Set.of());
            Var total = reduction.declareTotal(code);
            loop(
                    new Label("lanes"),
                    List.of(term),
                    HashMap::new,
                    (values, _, _) -> code.assign(total, Exprs.apply(reduction.op(), total, values.expression(term))));
            totals.add(total);
        }
        return totals;
    }

    @Override
    public void follow(Sequel sequel, Label label, Copier copier) {
        List<Expr> roots = sequel.roots().stream().map(signs::rewrite).toList();
        Set<Expr> inputs = new LinkedHashSet<>();
        roots.forEach(root -> findInputs(root, inputs, new HashSet<>()));
        prepare(roots, inputs);
        loop(
                label,
                roots,
                () -> sequel.begin(code),
                (values, _, index) -> sequel.write(
                        code, node -> values.expression(signs.rewrite(node)), copier.replacing(graph.index(), index)));
    }

    /** The highest nodes that can be computed for all rounds at once. */
    private void findInputs(Expr node, Set<Expr> inputs, Set<Expr> seen) {
        if (canBeCut(node)) {
            inputs.add(node);
        } else if (seen.add(node)) {
            graph.operands(node).forEach(operand -> findInputs(operand, inputs, seen));
        }
    }

    private boolean canBeCut(Expr node) {
        return graph.dependence(node) == Dataflow.Dependence.ELEMENT && SignBits.isWord(node.type());
    }

    /** Fills the buffers that the roots read, which are to include those of {@code inputs}. */
    private void prepare(List<Expr> roots, Set<Expr> inputs) {
        Set<Expr> nodes = graph.below(
                roots, node -> buffers.holds(node) || graph.dependence(node) == Dataflow.Dependence.NOTHING);
        List<Expr> fixed = Stream.concat(roots.stream(), nodes.stream().flatMap(node -> graph.operands(node).stream()))
                .filter(node -> graph.dependence(node) == Dataflow.Dependence.NOTHING)
                .toList();
        Unfolding hoisted = new Unfolding(graph, fixed, invariants, code);
        fixed.forEach(node -> invariants.put(node, code.let("fixed", hoisted.expression(node))));

        nodes.forEach(node -> cut(node, inputs));
        List<Expr> stages = nodes.stream().filter(cuts::contains).toList();
        Map<Expr, Expr> lastReader = new HashMap<>();
        stages.forEach(stage -> reads(graph.operands(stage)).forEach(input -> lastReader.put(input, stage)));
        lastReader.keySet().removeAll(reads(roots));
        for (Expr stage : stages) {
            fill(stage);
            reads(graph.operands(stage)).stream()
                    .filter(input -> stage.equals(lastReader.get(input)) && !isFetched(input))
                    .forEach(buffers::release);
        }
    }

    /** Words come from memory in a stage of their own, and stay for the whole block. */
    private boolean isFetched(Expr node) {
        return graph.isHalf(node) || Access.readBy(graph.operation(node)) != null;
    }

    private void cut(Expr node, Set<Expr> inputs) {
        if (graph.dependence(node) != Dataflow.Dependence.ELEMENT) {
            return;
        }
        if (canBeCut(node) && (inputs.contains(node) || isFetched(node)) && !isPartOfFetch(node)) {
            cuts.add(node);
        }
        while (size(node) > LARGEST_STAGE
                && graph.operands(node).stream()
                                .filter(operand -> canBeCut(operand) && !cuts.contains(operand))
                                .max(Comparator.comparingInt(this::size))
                                .orElse(null)
                        instanceof Expr largest) {
            cuts.add(largest);
        }
    }

    /** A load of less than a long is made an int before anything else. */
    private boolean isPartOfFetch(Expr node) {
        return graph.operation(node) instanceof Expr.Load load && load.bytes() < Long.BYTES;
    }

    private int size(Expr node) {
        return 1
                + graph.below(
                                graph.operands(node),
                                each -> cuts.contains(each) || graph.dependence(each) == Dataflow.Dependence.NOTHING)
                        .size();
    }

    /** The cuts that are met first on the way down from some nodes. */
    private Set<Expr> reads(List<Expr> nodes) {
        return Stream.concat(
                        nodes.stream(),
                        graph.below(nodes, cuts::contains).stream().flatMap(node -> graph.operands(node).stream()))
                .filter(cuts::contains)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void fill(Expr stage) {
        Expr buffer = buffers.take(stage.type());
        Expr source = graph.operation(stage) instanceof Expr.Convert(var _, var value) ? value : stage;
        if (graph.operation(source) instanceof Expr.Load(var memory, var offset, var bytes, var bigEndian)
                && bytes * Byte.SIZE == Constants.width(stage.type())
                && new BlockGuard.Climb(bytes, true).equals(guard.climb(offset))) {
            Expr start = guard.atFirst(offset);
            Unfolding values = new Unfolding(graph, List.of(memory, start), invariants, code);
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
                    List.of(stage),
                    HashMap::new,
                    (values, lane, _) -> code.add(new Stmt.SetElement(buffer, lane, values.expression(stage))));
        }
        buffers.hold(stage, buffer);
    }

    /** Writes the end of the body of a loop over the block. */
    private interface Body {
        void write(Unfolding values, Var lane, Expr index);
    }

    private void loop(Label label, List<Expr> roots, Supplier<Map<Expr, Expr>> begin, Body body) {
        Var lane = new Var("lane", IrType.INT);
        code.add(new Stmt.For(label, lane, Exprs.int32(0), rounds.count(), code.nested(() -> {
            Map<Expr, Expr> given = begin.get();
            given.putAll(invariants);
            IrType.Scalar indexType = (IrType.Scalar) graph.index().type();
            Expr index = code.let(graph.index().hint(), Exprs.add(rounds.first(), Exprs.convert(indexType, lane)));
            given.put(graph.index(), index);
            buffers.held()
                    .forEach((node, buffer) ->
                            given.put(node, code.let(((Var) node).hint(), new Expr.Element(buffer, lane))));
            body.write(new Unfolding(graph, roots, given, code), lane, index);
        })));
    }
}
