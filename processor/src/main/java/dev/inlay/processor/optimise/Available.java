package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.HashMap;
import java.util.Map;

/**
 * The expressions whose values are at hand at one point of a function, each as a constant or an immutable variable.
 *
 * <p>The walk of a function moves a clock at each write. A value is good while its scope lasts and nothing that it reads
 * has been written since, so a write costs one step however much it makes stale.
 */
final class Available {
    private record Entry(Expr value, int time) {}

    private final ScopedMap<Expr, Entry> entries = new ScopedMap<>();
    private final Map<Var, Integer> assigned = new HashMap<>();
    private int contentWritten;
    private int limitMoved;
    private int now;

    /** The stable expression with the same value, or else the expression itself. */
    Expr find(Expr value) {
        Entry entry = entries.get(value);
        return entry == null || hasChanged(value, entry.time) ? value : entry.value;
    }

    int now() {
        return now;
    }

    /** Whether anything that an expression reads has been written since a time. */
    boolean hasChanged(Expr value, int since) {
        return now > since && Walk.any(value, node -> lastChange(node) > since);
    }

    void remember(Expr value, Expr stable) {
        entries.put(value, new Entry(stable, now));
    }

    /** Takes in what a statement writes, apart from the lists inside it and the effects of its expressions. */
    void noteWrites(Stmt statement) {
        switch (statement) {
            case Stmt.Assign assign -> assigned.put(assign.variable(), ++now);
            case Stmt.SetWord set -> assigned.put(set.wide(), ++now);
            case Stmt.Store _, Stmt.SetElement _ -> contentWritten = ++now;
            case Stmt.Allocate _ -> limitMoved = ++now;
            case Stmt.Call _ -> noteAnything();
            default -> {}
        }
    }

    /** Takes in a call or a host operation, which may write anything but the function's variables. */
    void noteAnything() {
        contentWritten = ++now;
        limitMoved = now;
    }

    int mark() {
        return entries.mark();
    }

    void restore(int mark) {
        entries.restore(mark);
    }

    private int lastChange(Expr node) {
        return switch (node) {
            case Var variable -> assigned.getOrDefault(variable, 0);
            case Expr.Load _, Expr.Element _ -> contentWritten;
            case Expr.Limit _, Expr.Base _ -> limitMoved;
            default -> 0;
        };
    }
}
