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
 * an int whose sign bit is its truth: {@code (word & 0x7f) == 3} is {@code ((word & 0x7f) ^ 3) - 1}.
 */
final class SignBits {
    private static final Expr TOP = Exprs.int32(Integer.SIZE - 1);

    private final Dataflow graph;
    private final Map<Expr, Expr> values = new HashMap<>();
    private final Map<Expr, Expr> signs = new HashMap<>();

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
                value = graph.node(
                        select(sign(select.condition()), rewrite(select.ifTrue()), rewrite(select.ifFalse())));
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

    private static Expr select(Expr sign, Expr ifTrue, Expr ifFalse) {
        IrType.Scalar type = (IrType.Scalar) ifTrue.type();
        if (ifFalse.equals(Constants.of(type, 1)) && ifTrue.equals(Constants.of(type, 0))) {
            return select(Exprs.not(sign), ifFalse, ifTrue);
        }
        if (ifTrue.equals(Constants.of(type, 1)) && ifFalse.equals(Constants.of(type, 0))) {
            return Exprs.convert(type, Exprs.apply(Op.UNSIGNED_SHR, sign, TOP));
        }
        Expr mask = Exprs.convert(type, Exprs.apply(Op.SHR, sign, TOP));
        return xor(Exprs.and(xor(ifTrue, ifFalse), mask), ifFalse);
    }

    private Expr sign(Expr condition) {
        Expr sign = signs.get(condition);
        if (sign == null) {
            boolean varies = !graph.isFixed(condition);
            Expr derived = varies ? derive(graph.operation(condition)) : null;
            Expr plain =
                    varies && !graph.operands(condition).isEmpty() && derived == null ? keep(condition) : condition;
            sign = graph.node(derived != null ? derived : new Expr.Select(plain, Exprs.int32(-1), Exprs.int32(0)));
            signs.put(condition, sign);
        }
        return sign;
    }

    private @Nullable Expr derive(Expr operation) {
        if (operation instanceof Expr.Select(var condition, var ifTrue, var ifFalse)) {
            return xor(Exprs.and(xor(sign(ifTrue), sign(ifFalse)), sign(condition)), sign(ifFalse));
        }
        if (!(operation instanceof Expr.Apply apply)) {
            return null;
        }
        Op op = apply.op();
        List<Expr> operands = apply.operands();
        Expr left = operands.getFirst();
        Expr right = operands.getLast();
        if (left.type().equals(IrType.BOOLEAN)) {
            return switch (op) {
                case EQ -> Exprs.not(xor(sign(left), sign(right)));
                case NE -> xor(sign(left), sign(right));
                default -> new Expr.Apply(op, operands.stream().map(this::sign).toList());
            };
        }
        if (!isWord(left.type())) {
            return null;
        }
        Expr sign = compare(op, left, right);
        return left.type().equals(IrType.INT)
                ? sign
                : Exprs.convert(IrType.INT, Exprs.apply(Op.SHR, sign, Exprs.int32(Integer.SIZE)));
    }

    /** A value of the operands' type whose sign is the result of comparing them. */
    private Expr compare(Op op, Expr left, Expr right) {
        Range first = graph.knowledge.range(left);
        Range second = graph.knowledge.range(right);
        Range differences = first.minus(second);
        boolean areNatural = first.isNatural() && second.isNatural();
        boolean cannotOverflow =
                !differences.equals(Range.ANY) && Range.of(left.type()).contains(differences);
        Expr a = rewrite(left);
        Expr b = rewrite(right);
        Expr one = Constants.of(a.type(), 1);
        return switch (op) {
            case EQ ->
                areNatural ? Exprs.sub(xor(a, b), one) : Exprs.and(Exprs.sub(xor(a, b), one), Exprs.not(xor(a, b)));
            case NE -> areNatural ? negated(xor(a, b)) : Exprs.or(negated(xor(a, b)), xor(a, b));
            case LT ->
                cannotOverflow ? Exprs.sub(a, b) : xor(Exprs.sub(a, b), Exprs.and(xor(a, b), xor(Exprs.sub(a, b), a)));
            case UNSIGNED_LT ->
                second.isNatural()
                        ? Exprs.and(Exprs.sub(a, b), Exprs.not(a))
                        : Exprs.or(Exprs.and(Exprs.not(a), b), Exprs.and(Exprs.not(xor(a, b)), Exprs.sub(a, b)));
            case LE -> Exprs.not(compare(Op.LT, right, left));
            default ->
                second.isNatural()
                        ? Exprs.not(Exprs.or(Exprs.sub(b, a), a))
                        : Exprs.not(compare(Op.UNSIGNED_LT, right, left));
        };
    }

    private static Expr xor(Expr left, Expr right) {
        return Exprs.apply(Op.XOR, left, right);
    }

    private static Expr negated(Expr value) {
        return Exprs.apply(Op.NEG, value);
    }
}
