package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the nodes of a {@link Dataflow} in ints where the bits allow, since a vector holds twice as many of those. Lowering
 * works in longs throughout; here a word of 32 bits becomes an int, and a word of 64 becomes its two halves.
 */
final class Narrowing {
    private static final long LOW_HALF = 0xffff_ffffL;
    private static final Range INTS = Range.of(IrType.INT);
    private static final Range UNSIGNED_INTS = Range.ofWidth(Integer.SIZE, false);

    /** The low half of the result needs only the low halves of the operands. */
    private static final Set<Op> MODULAR = Set.of(Op.ADD, Op.SUB, Op.MUL, Op.NEG, Op.AND, Op.OR, Op.XOR, Op.NOT);

    private final Dataflow graph;
    private final Map<Expr, Expr> lowHalves = new HashMap<>();

    Narrowing(Dataflow graph) {
        this.graph = graph;
    }

    /** A node that does an operation in ints, or in fewer of them, or null if there is none. */
    @Nullable
    Expr narrow(Expr operation) {
        if (operation instanceof Expr.Load load && load.bytes() < Long.BYTES) {
            Expr word = graph.half(new Expr.Convert(IrType.INT, graph.exactly(load)));
            return graph.node(Exprs.and(new Expr.Convert(IrType.LONG, word), Exprs.int64(LOW_HALF)));
        }
        List<Expr> operands = Walk.operands(operation);
        if (operation instanceof Expr.Apply(var op, var _, var _)
                && (op == Op.EQ || op == Op.NE)
                && operands.getFirst().type().equals(IrType.INT)) {
            return inPlace(op, operands);
        }
        if (operands.isEmpty() || !operands.getFirst().type().equals(IrType.LONG)) {
            return null;
        }
        if (operation instanceof Expr.Convert(var type, var value) && type.equals(IrType.INT)) {
            return lowHalf(value);
        }
        if (!(operation instanceof Expr.Apply(var op, var _, var _) && op.isComparison())) {
            return null;
        }
        if (fit(operands, INTS)) {
            return inInts(op, operands);
        }
        return fit(operands, UNSIGNED_INTS)
                ? inInts(op == Op.LT ? Op.UNSIGNED_LT : op == Op.LE ? Op.UNSIGNED_LE : op, operands)
                : null;
    }

    /** Compares two fields of one width with one shift and one mask, as {@code ((word >>> 8) ^ word) & 0xf80}. */
    private @Nullable Expr inPlace(Op op, List<Expr> operands) {
        List<Bits.Shifted> fields = new ArrayList<>();
        for (Expr operand : operands) {
            Bits bits = graph.knowledge.bits(operand);
            if (bits.ones() == 0
                    && bits.runs().size() == 1
                    && bits.runs().getFirst() instanceof Bits.Shifted field
                    && field.source().type().equals(IrType.INT)
                    && field.shift() <= 0) {
                fields.add(field);
            }
        }
        if (fields.size() < 2 || fields.getFirst().mask() != fields.getLast().mask()) {
            return null;
        }
        fields.sort(Comparator.comparingInt(Bits.Shifted::shift));
        Bits.Shifted high = fields.getFirst();
        Bits.Shifted low = fields.getLast();
        Expr moved = Exprs.apply(Op.UNSIGNED_SHR, high.source(), Exprs.int32(low.shift() - high.shift()));
        Expr mask = Constants.of(IrType.INT, low.mask() << -low.shift());
        return graph.node(Exprs.apply(op, Exprs.and(Exprs.apply(Op.XOR, moved, low.source()), mask), Exprs.int32(0)));
    }

    /** The bits of a node, with each long that they come from replaced by its halves. */
    Bits trace(Expr node) {
        Bits bits = graph.knowledge.bits(node);
        Bits traced = Bits.constant(bits.ones());
        for (Bits.Run run : bits.runs()) {
            traced = traced.or(new Bits(0, run.source().type().equals(IrType.LONG) ? inHalves(run) : List.of(run)));
        }
        return traced;
    }

    private List<Bits.Run> inHalves(Bits.Run run) {
        List<Bits.Run> runs = new ArrayList<>();
        for (int base = 0; base < Long.SIZE; base += Integer.SIZE) {
            switch (run) {
                case Bits.Spread(var source, var bit, var mask) -> {
                    if (bit - bit % Integer.SIZE == base) {
                        runs.add(new Bits.Spread(half(source, base), bit - base, mask));
                    }
                }
                case Bits.Shifted(var source, var shift, var mask) -> {
                    long part = mask & Bits.move(LOW_HALF << base, shift);
                    if (part != 0) {
                        runs.add(new Bits.Shifted(half(source, base), shift + base, part));
                    }
                }
            }
        }
        return runs;
    }

    /** A half of a long that is its own source of bits. */
    private Expr half(Expr source, int base) {
        Expr computed = base == 0 ? computedInInts(source) : null;
        if (computed != null) {
            return computed;
        }
        Expr moved = base == 0 ? source : graph.exactly(Exprs.apply(Op.UNSIGNED_SHR, source, Exprs.int32(base)));
        return graph.half(new Expr.Convert(IrType.INT, moved));
    }

    private Expr lowHalf(Expr node) {
        Expr half = lowHalves.get(node);
        if (half == null) {
            Expr moves = new BitMoves(graph.knowledge).write(trace(node), IrType.INT);
            half = moves == null ? graph.half(new Expr.Convert(IrType.INT, node)) : graph.node(moves);
            lowHalves.put(node, half);
        }
        return half;
    }

    private @Nullable Expr computedInInts(Expr node) {
        return switch (graph.operation(node)) {
            case Expr.Apply(var op, var operands, var _)
            when MODULAR.contains(op) || ((op == Op.MIN || op == Op.MAX) && fit(operands, INTS)) ->
                inInts(op, operands);
            case Expr.Select(var condition, var ifTrue, var ifFalse) ->
                graph.node(new Expr.Select(condition, lowHalf(ifTrue), lowHalf(ifFalse)));
            default -> null;
        };
    }

    private Expr inInts(Op op, List<Expr> operands) {
        return graph.node(
                new Expr.Apply(op, operands.stream().map(this::lowHalf).toList()));
    }

    private boolean fit(List<Expr> nodes, Range range) {
        return nodes.stream().allMatch(node -> range.contains(graph.knowledge.range(node)));
    }
}
