package dev.inlay.processor.ir;

import java.util.ArrayList;
import java.util.List;

/** Where control can go. It follows Java's rules of reachability, which never look at a condition's value. */
public final class Flow {
    private Flow() {}

    /** Whether control can run off the end of a list. */
    public static boolean completes(List<Stmt> body) {
        return body.isEmpty() || completes(body.getLast());
    }

    /** Whether control can go on to the next statement. */
    public static boolean completes(Stmt statement) {
        return switch (statement) {
            case Stmt.Break _, Stmt.Continue _, Stmt.Return _, Stmt.Fail _ -> false;
            case Stmt.If branch -> completes(branch.otherwise()) || completes(branch.then());
            case Stmt.Switch _, Stmt.Undoable _ -> bodies(statement).stream().anyMatch(Flow::completes);
            case Stmt.Block(var label, var body) -> completes(body) || breaks(body, label);
            case Stmt.Loop(var label, var body) -> breaks(body, label);
            default -> true;
        };
    }

    /** Whether a statement holds no other, or is a check: a test that leads to a {@code Fail} or to nothing. */
    public static boolean isStraight(Stmt statement) {
        return statement instanceof Stmt.If(var _, var then, var otherwise)
                ? otherwise.isEmpty() && then.size() == 1 && then.getFirst() instanceof Stmt.Fail
                : bodies(statement).isEmpty();
    }

    /** Whether a list has a {@code Break} to {@code label}, at any depth. */
    public static boolean breaks(List<Stmt> body, Label label) {
        for (Stmt statement : body) {
            if (statement instanceof Stmt.Break(var target) && target.equals(label)) {
                return true;
            }
            for (List<Stmt> inner : bodies(statement)) {
                if (breaks(inner, label)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The lists that stand directly inside a statement. */
    public static List<List<Stmt>> bodies(Stmt statement) {
        return switch (statement) {
            case Stmt.If branch -> List.of(branch.then(), branch.otherwise());
            case Stmt.Switch choice -> {
                List<List<Stmt>> bodies = new ArrayList<>();
                choice.cases().forEach(each -> bodies.add(each.body()));
                bodies.add(choice.otherwise());
                yield bodies;
            }
            case Stmt.Block block -> List.of(block.body());
            case Stmt.Loop loop -> List.of(loop.body());
            case Stmt.For loop -> List.of(loop.body());
            case Stmt.Undoable undoable -> List.of(undoable.body());
            default -> List.of();
        };
    }
}
