package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Rewrite;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites nodes so that they hold no comparison and no selection, which the JIT does not vectorise. A condition becomes
 * a {@link Truth}, and a selection a mask that is spread from its sign.
 */
final class SignBits {
    private static final Expr TOP = Exprs.int32(Integer.SIZE - 1);

    private final Dataflow graph;
    private final Map<Expr, Expr> values = new HashMap<>();
    private final Map<Expr, List<Truth>> truths = new HashMap<>();

    SignBits(Dataflow graph) {
        this.graph = graph;
    }

    /** A node with the same value. A condition keeps one comparison, that of its sign. */
    Expr rewrite(Expr node) {
        if (graph.isFixed(node) || graph.operands(node).isEmpty()) {
            return node;
        }
        Expr value = values.get(node);
        if (value == null) {
            Expr operation = graph.operation(node);
            if (node.type().equals(IrType.BOOLEAN)) {
                value = graph.node(Exprs.lt(sign(node), Exprs.int32(0)));
            } else if (operation instanceof Expr.Select select && isWord(node.type())) {
                value = graph.node(select(select.condition(), rewrite(select.ifTrue()), rewrite(select.ifFalse())));
            } else {
                value = keep(node);
            }
            values.put(node, value);
        }
        return value;
    }

    /** The same operation on rewritten operands. */
    private Expr keep(Expr node) {
        return graph.exactly(Rewrite.operands(graph.operation(node), this::rewrite));
    }

    static boolean isWord(IrType type) {
        return type.equals(IrType.INT) || type.equals(IrType.LONG);
    }

    private Expr select(Expr condition, Expr ifTrue, Expr ifFalse) {
        IrType.Scalar type = (IrType.Scalar) ifTrue.type();
        boolean swaps = ifTrue.equals(Exprs.zero(type));
        Expr sign = graph.node(Truth.shortest(truth(condition), swaps ? Truth.Form.NOT_NEGATIVE : Truth.Form.NEGATIVE));
        Expr chosen = swaps ? ifFalse : ifTrue;
        Expr other = swaps ? ifTrue : ifFalse;
        if (chosen.equals(Constants.of(type, 1)) && other.equals(Exprs.zero(type))) {
            return Exprs.convert(type, Exprs.apply(Op.UNSIGNED_SHR, sign, TOP));
        }
        Expr mask = Exprs.convert(type, Exprs.apply(Op.SHR, sign, TOP));
        // With an exclusive or at both ends, the JIT pairs the one with the other and gives up.
        return Exprs.add(Exprs.and(Exprs.sub(chosen, other), mask), other);
    }

    /** A node that is negative where a condition is true. */
    private Expr sign(Expr condition) {
        return graph.node(Truth.shortest(truth(condition), Truth.Form.NEGATIVE));
    }

    /** The ways to hold a condition in an int. */
    private List<Truth> truth(Expr condition) {
        List<Truth> ways = truths.get(condition);
        if (ways == null) {
            boolean varies =
                    !graph.isFixed(condition) && !graph.operands(condition).isEmpty();
            ways = varies ? derive(graph.operation(condition)) : null;
            if (ways == null) {
                ways = negative(new Expr.Select(varies ? keep(condition) : condition, Exprs.int32(-1), Exprs.int32(0)));
            }
            truths.put(condition, ways);
        }
        return ways;
    }

    private List<Truth> negative(Expr word) {
        return List.of(new Truth(Truth.Form.NEGATIVE, graph.node(word)));
    }

    private @Nullable List<Truth> derive(Expr operation) {
        if (operation instanceof Expr.Select(var condition, var ifTrue, var ifFalse)) {
            return negative(xor(Exprs.and(xor(sign(ifTrue), sign(ifFalse)), sign(condition)), sign(ifFalse)));
        }
        if (!(operation instanceof Expr.Apply apply)) {
            return null;
        }
        Expr left = apply.operands().getFirst();
        Expr right = apply.operands().getLast();
        if (left.type().equals(IrType.BOOLEAN)) {
            return switch (apply.op()) {
                case NOT -> Truth.not(truth(left));
                case AND -> both(truth(left), truth(right));
                case OR -> Truth.not(both(Truth.not(truth(left)), Truth.not(truth(right))));
                case EQ -> Truth.not(negative(xor(sign(left), sign(right))));
                default -> negative(xor(sign(left), sign(right)));
            };
        }
        return isWord(left.type()) ? compare(apply.op(), left, right) : null;
    }

    private List<Truth> both(List<Truth> first, List<Truth> second) {
        Truth both = Truth.both(first, second);
        return List.of(new Truth(both.form(), graph.node(both.word())));
    }

    private List<Truth> compare(Op op, Expr left, Expr right) {
        return switch (op) {
            case EQ -> equal(left, right);
            case NE -> Truth.not(equal(left, right));
            case LT, UNSIGNED_LT -> negative(high(below(op, left, right)));
            default -> Truth.not(compare(op == Op.LE ? Op.LT : Op.UNSIGNED_LT, /* left= */ right, /* right= */ left));
        };
    }

    private List<Truth> equal(Expr left, Expr right) {
        if (left.type().equals(IrType.INT)) {
            return Truth.equal(
                    rewrite(left),
                    rewrite(right),
                    graph.knowledge.range(left).isNatural()
                            && graph.knowledge.range(right).isNatural());
        }
        Expr difference = xor(rewrite(left), rewrite(right));
        return Truth.equal(
                graph.node(Exprs.or(high(difference), Exprs.convert(IrType.INT, difference))), Exprs.int32(0), false);
    }

    /** The int that has the sign of an int or a long. */
    private static Expr high(Expr word) {
        return word.type().equals(IrType.INT)
                ? word
                : Exprs.convert(IrType.INT, Exprs.apply(Op.SHR, word, Exprs.int32(Integer.SIZE)));
    }

    /** A value of the operands' type that is negative where the first is below the second. */
    private Expr below(Op order, Expr left, Expr right) {
        Range first = graph.knowledge.range(left);
        Range second = graph.knowledge.range(right);
        Expr a = rewrite(left);
        Expr b = rewrite(right);
        Expr difference = Exprs.sub(a, b);
        if (order == Op.LT) {
            Range differences = first.minus(second);
            return !differences.equals(Range.ANY) && Range.of(left.type()).contains(differences)
                    ? difference
                    : xor(difference, Exprs.and(xor(a, b), xor(difference, a)));
        }
        if (first.isNatural()) {
            return Exprs.or(difference, b);
        }
        return second.isNatural()
                ? Exprs.and(difference, Exprs.not(a))
                : Exprs.or(Exprs.and(Exprs.not(a), b), Exprs.and(Exprs.not(xor(a, b)), difference));
    }

    private static Expr xor(Expr left, Expr right) {
        return Exprs.apply(Op.XOR, left, right);
    }
}
