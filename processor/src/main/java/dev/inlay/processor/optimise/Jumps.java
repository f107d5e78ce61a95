package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shortens jumps. One that leads only to another jump becomes that, and {@code result = x} on the way to {@code return
 * result} becomes {@code return x}.
 */
final class Jumps {
    private final Map<Label, Stmt> after = new HashMap<>();

    private Jumps() {}

    static List<Stmt> run(List<Stmt> body) {
        return new Jumps().thread(body, null);
    }

    /** A list, with {@code follower} the jump that comes after it, if a jump does. */
    private List<Stmt> thread(List<Stmt> original, @Nullable Stmt follower) {
        List<Stmt> body = returnAtOnce(original);
        return Code.write(code -> {
            for (int i = 0; i < body.size(); i++) {
                Stmt next = i + 1 < body.size() ? asJump(body.get(i + 1)) : follower;
                code.add(thread(body.get(i), next));
            }
        });
    }

    private Stmt thread(Stmt statement, @Nullable Stmt next) {
        return switch (statement) {
            case Stmt.Break(var label) -> after.getOrDefault(label, statement);
            case Stmt.Assign(var variable, var value)
            when next instanceof Stmt.Return(var result) && variable.equals(result) -> new Stmt.Return(value);
            case Stmt.Block block -> {
                if (next != null) {
                    after.put(block.label(), next);
                }
                yield Rewrite.bodies(block, body -> thread(body, next));
            }
            case Stmt.If _, Stmt.Switch _ -> Rewrite.bodies(statement, body -> thread(body, next));
            default -> Rewrite.bodies(statement, body -> thread(body, null));
        };
    }

    /** Where a statement leads, if it is a jump that costs nothing to repeat. */
    private @Nullable Stmt asJump(Stmt statement) {
        return switch (statement) {
            case Stmt.Break(var label) -> after.getOrDefault(label, statement);
            case Stmt.Continue _ -> statement;
            case Stmt.Return(var value)
            when value == null || value instanceof Var || value instanceof Expr.Const -> statement;
            default -> null;
        };
    }

    /** Leaves out the copy of a variable that is made only to be returned. */
    private static List<Stmt> returnAtOnce(List<Stmt> body) {
        int size = body.size();
        if (size >= 2
                && body.get(size - 2) instanceof Stmt.Let(var copy, Var value)
                && body.getLast().equals(new Stmt.Return(copy))) {
            List<Stmt> shorter = new ArrayList<>(body.subList(0, size - 2));
            shorter.add(new Stmt.Return(value));
            return shorter;
        }
        return body;
    }
}
