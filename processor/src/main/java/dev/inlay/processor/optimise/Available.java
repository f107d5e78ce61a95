package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;

/**
 * The expressions whose values are at hand at one point of a function, each as a constant or an immutable variable.
 *
 * <p>The walk of a function moves a clock at each write. A value is good while nothing that it reads has been written
 * since, so a write costs one step however much it makes stale. The end of a scope takes back its values and its
 * writes: one branch does not see those of another, and the walk notes them again where the branches join.
 */
final class Available {
    private record Entry(Expr value, int time) {}

    /** A state to go back to. */
    record Mark(int entries, int writes) {}

    /** What can be written, beside variables. */
    private enum Memory {
        CONTENT,
        LIMIT
    }

    private final ScopedMap<Expr, Entry> entries = new ScopedMap<>();
    private final ScopedMap<Object, Integer> writes = new ScopedMap<>();
    private int now;

    /** The stable expression with the same value, or else the expression itself. */
    Expr find(Expr value) {
        Entry entry = entries.get(value);
        return entry == null || hasChanged(value, entry.time) ? value : entry.value;
    }

    void remember(Expr value, Expr stable) {
        entries.put(value, new Entry(stable, now));
    }

    /** Takes in what a statement writes, apart from the lists inside it and the effects of its expressions. */
    void noteWrites(Stmt statement) {
        switch (statement) {
            case Stmt.Assign assign -> writes.put(assign.variable(), ++now);
            case Stmt.SetWord set -> writes.put(set.wide(), ++now);
            case Stmt.Store _, Stmt.SetElement _ -> writes.put(Memory.CONTENT, ++now);
            case Stmt.Allocate _ -> writes.put(Memory.LIMIT, ++now);
            case Stmt.Call _ -> noteAnything();
            default -> {}
        }
    }

    /** Takes in a call or a host operation, which may write anything but the function's variables. */
    void noteAnything() {
        writes.put(Memory.CONTENT, ++now);
        writes.put(Memory.LIMIT, now);
    }

    Mark mark() {
        return new Mark(entries.mark(), writes.mark());
    }

    void restore(Mark mark) {
        entries.restore(mark.entries);
        writes.restore(mark.writes);
    }

    private boolean hasChanged(Expr value, int since) {
        return now > since && Walk.any(value, node -> lastWrite(node) > since);
    }

    private int lastWrite(Expr node) {
        Integer time = switch (node) {
            case Var variable -> writes.get(variable);
            case Expr.Load _, Expr.Element _ -> writes.get(Memory.CONTENT);
            case Expr.Limit _, Expr.Base _ -> writes.get(Memory.LIMIT);
            default -> null;
        };
        return time == null ? 0 : time;
    }
}
