package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;

/**
 * Keeps a block from reading ahead what an earlier round of it would have written. Whether two arrays or heaps are the
 * same shows only at run time, so the answer goes into the {@link BlockGuard}.
 */
final class Hazards {
    private final BlockGuard guard;
    private final Target target;

    Hazards(BlockGuard guard, Target target) {
        this.guard = guard;
        this.target = target;
    }

    /** For a write whose position is a node. */
    void separate(Access write, Access read) {
        guard.require(Exprs.or(apart(write, read), Exprs.and(alike(write, read), neverAhead(write, read))));
    }

    /** For a write that may be anywhere in its holder. */
    void separateWhole(Access write, Access read) {
        guard.require(apart(write, read));
    }

    /** The holders share no byte. */
    private Expr apart(Access write, Access read) {
        Expr first = write.holder();
        Expr second = read.holder();
        boolean areUnlike = !first.type().equals(second.type());
        if (first.equals(second)) {
            return Exprs.FALSE;
        }
        // A heap can wrap a Java array, but native code is given each in memory of its own.
        if (areUnlike && (target == Target.NATIVE || !(write.isInHeap() || read.isInHeap()))) {
            return Exprs.TRUE;
        }
        if (target == Target.JAVA) {
            return Hosts.callStatic(IrType.BOOLEAN, Stages.LANES, "areApart", first, second);
        }
        Expr differ = Exprs.ne(write.capacity(), read.capacity());
        if (!write.isInHeap()) {
            return differ;
        }
        // A heap with no address is the only view of its bytes.
        Expr isPrivate = Exprs.or(
                Exprs.eq(new Expr.Base(first), Exprs.int64(0)), Exprs.eq(new Expr.Base(second), Exprs.int64(0)));
        return Exprs.or(Exprs.and(differ, isPrivate), Exprs.or(endsBefore(write, read), endsBefore(read, write)));
    }

    private static Expr endsBefore(Access lower, Access upper) {
        return Exprs.le(Exprs.add(new Expr.Base(lower.holder()), lower.capacity()), new Expr.Base(upper.holder()));
    }

    /** Where the holders share a byte, it has the same position in both. */
    private Expr alike(Access write, Access read) {
        if (!write.holder().type().equals(read.holder().type())) {
            return Exprs.FALSE;
        }
        if (!write.isInHeap() || write.holder().equals(read.holder())) {
            return Exprs.TRUE;
        }
        return target == Target.JAVA
                ? Hosts.same(write.holder(), read.holder())
                : Exprs.eq(new Expr.Base(write.holder()), new Expr.Base(read.holder()));
    }

    /** No round writes at a position that a later round of the block reads. */
    private Expr neverAhead(Access write, Access read) {
        if (!write.holder().type().equals(read.holder().type()) || !guard.assumeValid(write)) {
            return Exprs.FALSE;
        }
        Expr disjoint = Exprs.or(precedes(write, read), precedes(read, write));
        BlockGuard.Climb climb = guard.climb(write.position());
        if (climb != null && climb.exact() && climb.equals(guard.climb(read.position()))) {
            Expr lead = Exprs.sub(guard.atFirst(write.position()), guard.atFirst(read.position()));
            return Exprs.or(Exprs.le(lead, Constants.of(lead.type(), climb.step() - write.size())), disjoint);
        }
        return disjoint;
    }

    private Expr precedes(Access lower, Access upper) {
        Expr last = guard.atLast(lower.position());
        return Exprs.le(Exprs.add(last, Constants.of(last.type(), lower.size())), guard.atFirst(upper.position()));
    }
}
