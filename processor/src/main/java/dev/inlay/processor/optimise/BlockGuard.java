package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Var;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The test that lets a block of rounds run without branches. It holds the checks that depend only on the index, made once
 * for the block's first and last round, and proves valid every load that the block will make ahead of its turn.
 *
 * <p>A value that climbs by a small step in each round lies between its first and its last value, unless it has wrapped
 * round; and then the last is below the first.
 */
final class BlockGuard {
    /** No block of such steps can go all the way round an int. */
    private static final long LARGEST_STEP = 1 << 16;

    /** A value grows by {@code step} a round, modulo its type; or, if not {@code exact}, by anything from 0 to that. */
    record Climb(long step, boolean exact) {}

    private final Dataflow graph;
    private final Var first;
    private final Var last;
    private final Set<Expr> conditions = new LinkedHashSet<>();

    /** The variables will hold the index of the block's first and last round. */
    BlockGuard(Dataflow graph, Var first, Var last) {
        this.graph = graph;
        this.first = first;
        this.last = last;
    }

    /** Nodes that depend on no round, and must all be true. */
    List<Expr> conditions() {
        return List.copyOf(conditions);
    }

    void require(Expr condition) {
        conditions.add(graph.node(condition));
    }

    /** Takes over a check, if it can: the guard then fails unless the condition has this truth in every round. */
    boolean assume(Expr condition, boolean truth) {
        if (graph.isFixed(condition)) {
            require(truth ? condition : Exprs.not(condition));
            return true;
        }
        if (!(graph.operation(condition) instanceof Expr.Apply apply)) {
            return false;
        }
        if (apply.op() == (truth ? Op.AND : Op.OR)) {
            return apply.operands().stream().allMatch(operand -> assume(operand, truth));
        }
        return apply.op().isComparison()
                && (truth ? apply : Logic.not(apply)) instanceof Expr.Apply(var op, var operands, var _)
                && op.compareTo(Op.LT) >= 0
                && assumeOrder(op, operands.getFirst(), operands.getLast());
    }

    private boolean assumeOrder(Op op, Expr below, Expr above) {
        boolean isLowerBound = graph.isFixed(below);
        Expr moving = isLowerBound ? above : below;
        if (!graph.isFixed(isLowerBound ? below : above) || climb(moving) == null) {
            return false;
        }
        requireNoWrap(moving, op == Op.LT || op == Op.LE ? Op.LE : Op.UNSIGNED_LE);
        require(isLowerBound ? Exprs.apply(op, below, atFirst(above)) : Exprs.apply(op, atLast(below), above));
        return true;
    }

    /** Takes over the validity of a load or an element, if it can. */
    boolean assumeValid(Access access) {
        if (!graph.isFixed(access.holder()) || climb(access.position()) == null) {
            return false;
        }
        IrType type = access.position().type();
        requireNoWrap(access.position(), Op.LE);
        require(Exprs.le(Exprs.zero(type), atFirst(access.position())));
        require(Exprs.le(atLast(access.position()), Exprs.sub(access.capacity(), Constants.of(type, access.size()))));
        return true;
    }

    void requireNoWrap(Expr node, Op order) {
        require(Exprs.apply(order, atFirst(node), atLast(node)));
    }

    Expr atFirst(Expr node) {
        return at(first, node);
    }

    Expr atLast(Expr node) {
        return at(last, node);
    }

    private Expr at(Var round, Expr node) {
        if (graph.isFixed(node)) {
            return node;
        }
        return node.equals(graph.index())
                ? round
                : graph.node(Rewrite.operands(graph.operation(node), each -> at(round, each)));
    }

    /** How a node climbs from round to round, or null if it does not. The guard takes in what that rests on. */
    @Nullable
    Climb climb(Expr node) {
        Dataflow.Dependence dependence = graph.dependence(node);
        if (dependence == Dataflow.Dependence.NOTHING || node.equals(graph.index())) {
            return new Climb(dependence == Dataflow.Dependence.NOTHING ? 0 : 1, true);
        }
        if (dependence != Dataflow.Dependence.INDEX
                || !(node.type().equals(IrType.INT) || node.type().equals(IrType.LONG))) {
            return null;
        }
        Climb inner = climb(graph.operands(node).getFirst());
        if (inner == null) {
            return null;
        }
        Climb climb = switch (graph.operation(node)) {
            case Expr.Convert(var type, var value) -> {
                if (type.equals(IrType.LONG)) {
                    requireNoWrap(value, Op.LE);
                }
                yield inner;
            }
            case Expr.Apply apply -> climb(apply, inner);
            default -> null;
        };
        return climb == null || climb.step > LARGEST_STEP ? null : climb;
    }

    private @Nullable Climb climb(Expr.Apply apply, Climb left) {
        Expr right = apply.operands().getLast();
        long constant = right instanceof Expr.Const(var _, var bits) && bits <= LARGEST_STEP ? bits : -1;
        return switch (apply.op()) {
            case ADD -> {
                Climb other = climb(right);
                yield other == null ? null : new Climb(left.step + other.step, left.exact && other.exact);
            }
            case SUB -> graph.isFixed(right) ? left : null;
            case MUL -> constant >= 0 ? new Climb(left.step * constant, left.exact) : null;
            case SHL -> constant >= 0 && constant < Integer.SIZE ? new Climb(left.step << constant, left.exact) : null;
            case SHR, UNSIGNED_SHR -> {
                requireNoWrap(apply.operands().getFirst(), apply.op() == Op.SHR ? Op.LE : Op.UNSIGNED_LE);
                yield constant >= 0 ? new Climb(left.step, false) : null;
            }
            default -> null;
        };
    }
}
