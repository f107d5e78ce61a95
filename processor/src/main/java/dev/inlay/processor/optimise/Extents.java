package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many bytes of a heap are known to lie at an offset, from the checks on the way to one point of a function. A limit
 * never falls while a function runs, so no call or allocation makes this stale.
 */
final class Extents {
    private record Start(Expr memory, Expr offset) {}

    /** The claim {@code offset <= limit - bytes}. */
    private record Claim(Start start, long bytes) {}

    private final ScopedMap<Start, Long> known = new ScopedMap<>();

    /** Learns that one long is at most another. */
    void learn(Expr below, Expr above) {
        Claim claim = claim(below, above);
        if (claim != null && !holds(claim)) {
            known.put(claim.start, claim.bytes);
        }
    }

    /** The truth of a comparison that an earlier check decides, or else the expression itself. */
    Expr decide(Expr value) {
        if (!(value instanceof Expr.Apply(var op, var operands, var _)) || (op != Op.LE && op != Op.LT)) {
            return value;
        }
        List<Expr> ordered = op == Op.LE ? operands : operands.reversed();
        Claim claim = claim(ordered.getFirst(), ordered.getLast());
        return claim != null && holds(claim) ? Constants.of(op == Op.LE) : value;
    }

    /** Whether a load is valid here. */
    boolean cover(Expr.Load load, Knowledge knowledge) {
        Expr start = load.offset();
        long ahead = 0;
        if (start instanceof Expr.Apply(var op, var operands, var _)
                && op == Op.ADD
                && operands.getLast() instanceof Expr.Const addend) {
            start = operands.getFirst();
            ahead = addend.bits();
        }
        return 0 <= ahead
                && ahead <= Integer.MAX_VALUE
                && knowledge.range(start).isNatural()
                && holds(new Claim(new Start(load.memory(), start), ahead + load.bytes()));
    }

    int mark() {
        return known.mark();
    }

    void restore(int mark) {
        known.restore(mark);
    }

    private boolean holds(Claim claim) {
        Long bytes = known.get(claim.start);
        return bytes != null && claim.bytes <= bytes;
    }

    private static @Nullable Claim claim(Expr offset, Expr last) {
        if (last instanceof Expr.Apply(var op, var operands, var _)
                && op == Op.ADD
                && operands.getFirst() instanceof Expr.Limit(var memory)
                && operands.getLast() instanceof Expr.Const(var _, var addend)
                && Integer.MIN_VALUE < addend
                && addend < 0
                && Exprs.isStable(memory)
                && Exprs.isStable(offset)) {
            return new Claim(new Start(memory, offset), -addend);
        }
        return null;
    }
}
