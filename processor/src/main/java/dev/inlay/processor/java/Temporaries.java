package dev.inlay.processor.java;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables of a function that need no declaration, because their value can stand at their only use:
 * {@code long a = f(x); long b = f(y); return a + b;} is printed as {@code return f(x) + f(y);}.
 *
 * <p>A value moves only into the statement that follows it, and only if all is still evaluated in the same order.
 */
final class Temporaries {
    /** The nodes of a statement that still reads at a glance. */
    private static final int LARGEST_STATEMENT = 16;

    private final Map<Var, Integer> uses = new HashMap<>();
    private final Set<Var> captured = new HashSet<>();
    private final Map<Var, Stmt> moved = new HashMap<>();

    Temporaries(List<Stmt> body) {
        Walk.expressions(body, value -> {
            if (value instanceof Var variable) {
                uses.merge(variable, 1, Integer::sum);
            } else if (value instanceof Expr.Host(var _, HostOp.Closure _, var operands)) {
                operands.stream().filter(Var.class::isInstance).forEach(each -> captured.add((Var) each));
            }
        });
        find(body);
    }

    boolean isUsed(Var variable) {
        return uses.containsKey(variable);
    }

    /** Whether a lambda reads it. */
    boolean isCaptured(Var variable) {
        return captured.contains(variable);
    }

    /** Whether its value is printed at its use. */
    boolean isMoved(Var variable) {
        return moved.containsKey(variable);
    }

    private void find(List<Stmt> body) {
        for (int user = body.size() - 1; user >= 0; ) {
            Stmt statement = body.get(user);
            Flow.bodies(statement).forEach(this::find);
            int previous = user - 1;
            while (previous >= 0 && move(body.get(previous), statement)) {
                previous--;
            }
            user = previous;
        }
    }

    private boolean move(Stmt declaration, Stmt user) {
        Var variable = Walk.declared(declaration);
        if (variable == null
                || variable.mutable()
                || uses.getOrDefault(variable, 0) != 1
                || isCaptured(variable)
                || user instanceof Stmt.For
                || user instanceof Stmt.Undoable
                || user instanceof Stmt.Evaluate(Var _)) {
            return false;
        }
        List<Step> steps = new ArrayList<>();
        Walk.operands(user).forEach(operand -> trace(operand, false, steps));
        int position = steps.stream().map(Step::node).toList().indexOf(variable);
        if (position < 0 || !keepsType(variable, declaration, user)) {
            return false;
        }
        int size = Walk.operands(declaration).stream().mapToInt(Walk::size).sum();
        boolean fits = steps.size() == 1 || steps.size() + size <= LARGEST_STATEMENT;
        if (fits && keepsOrder(declaration, steps.subList(0, position), steps.get(position))) {
            moved.put(variable, declaration);
            return true;
        }
        return false;
    }

    /** Java infers the type of a generic call, a lambda or {@code null} from where it stands. */
    private static boolean keepsType(Var variable, Stmt declaration, Stmt user) {
        return !(variable.type() instanceof IrType.HostObject(var javaType))
                || (user instanceof Stmt.Return(var value) && variable.equals(value))
                || (javaType instanceof ClassName
                        && (declaration instanceof Stmt.Call
                                || declaration instanceof Stmt.Let(var _, Expr.Host(var _, HostOp.New _, var _))));
    }

    private static boolean keepsOrder(Stmt declaration, List<Step> earlier, Step use) {
        if (declaration instanceof Stmt.Let(var _, var value) && !Effects.acts(value)) {
            // A load that stands before a selection is there so that the choice need not wait for it.
            boolean wouldWait = use.maySkip() && value instanceof Expr.Load;
            return Effects.isTimeless(value) || (!wouldWait && earlier.stream().noneMatch(Step::acts));
        }
        return !use.maySkip() && earlier.stream().noneMatch(step -> step.acts() || step.reads());
    }

    /** One node of a statement. Java may skip it, if it is in a branch of {@code ?:}, {@code &&} or {@code ||}. */
    private record Step(Expr node, boolean acts, boolean reads, boolean maySkip) {}

    /** Lists the nodes of an expression in the order of evaluation, with the values that have moved into it. */
    private void trace(Expr value, boolean maySkip, List<Step> steps) {
        Stmt declaration = moved.get(value);
        if (declaration != null) {
            Walk.operands(declaration).forEach(operand -> trace(operand, maySkip, steps));
            if (!(declaration instanceof Stmt.Let)) {
                steps.add(new Step(value, true, true, maySkip));
            }
            return;
        }
        boolean branches = value instanceof Expr.Select
                || (value instanceof Expr.Apply(var op, var _, var type)
                        && type.equals(IrType.BOOLEAN)
                        && (op == Op.AND || op == Op.OR));
        List<Expr> operands = Walk.operands(value);
        for (int i = 0; i < operands.size(); i++) {
            trace(operands.get(i), maySkip || (branches && i > 0), steps);
        }
        boolean reads = switch (value) {
            case Expr.Load _, Expr.Limit _, Expr.Base _, Expr.Element _ -> true;
            default -> false;
        };
        steps.add(new Step(value, value instanceof Expr.Host && Effects.acts(value), reads, maySkip));
    }
}
