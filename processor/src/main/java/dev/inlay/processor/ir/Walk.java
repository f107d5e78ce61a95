package dev.inlay.processor.ir;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the parts of expressions and statements, in the order in which they are evaluated. */
public final class Walk {
    private Walk() {}

    /** The expressions that stand directly inside an expression. */
    public static List<Expr> operands(Expr value) {
        return switch (value) {
            case Var _, Expr.Const _, Expr.Zero _ -> List.of();
            case Expr.Apply apply -> apply.operands();
            case Expr.Convert convert -> List.of(convert.value());
            case Expr.Select(var condition, var ifTrue, var ifFalse) -> List.of(condition, ifTrue, ifFalse);
            case Expr.Extract extract -> List.of(extract.word());
            case Expr.WordOf(var wide, var index) -> List.of(wide, index);
            case Expr.Load load -> List.of(load.memory(), load.offset());
            case Expr.Limit(var memory) -> List.of(memory);
            case Expr.Base(var memory) -> List.of(memory);
            case Expr.Length(var array) -> List.of(array);
            case Expr.Element(var array, var index) -> List.of(array, index);
            case Expr.Host host -> host.operands();
        };
    }

    /** The expressions of a statement, without those of the lists inside it. */
    public static List<Expr> operands(Stmt statement) {
        return switch (statement) {
            case Stmt.Let let -> List.of(let.value());
            case Stmt.Assign assign -> List.of(assign.value());
            case Stmt.SetWord set -> List.of(set.index(), set.value());
            case Stmt.SetElement set -> List.of(set.array(), set.index(), set.value());
            case Stmt.Store store -> List.of(store.memory(), store.offset(), store.value());
            case Stmt.Allocate allocate -> List.of(allocate.memory(), allocate.bytes());
            case Stmt.Undoable undoable -> List.of(undoable.memory());
            case Stmt.Call call -> call.arguments();
            case Stmt.Evaluate evaluate -> List.of(evaluate.value());
            case Stmt.If branch -> List.of(branch.condition());
            case Stmt.Switch choice -> List.of(choice.key());
            case Stmt.For loop -> List.of(loop.from(), loop.to());
            case Stmt.Return(var value) -> value == null ? List.of() : List.of(value);
            case Stmt.Fail fail -> fail.fault().values();
            case Stmt.Block _, Stmt.Loop _, Stmt.Break _, Stmt.Continue _ -> List.of();
        };
    }

    /** The variable that a statement declares for those that follow it. */
    public static @Nullable Var declared(Stmt statement) {
        return switch (statement) {
            case Stmt.Let let -> let.variable();
            case Stmt.Call call -> call.result();
            case Stmt.Allocate allocate -> allocate.offset();
            default -> null;
        };
    }

    /** Visits every statement at any depth, each before those inside it. */
    public static void statements(List<Stmt> body, Consumer<Stmt> visitor) {
        for (Stmt statement : body) {
            visitor.accept(statement);
            for (List<Stmt> inner : Flow.bodies(statement)) {
                statements(inner, visitor);
            }
        }
    }

    /** Visits every expression of a list at any depth. */
    public static void expressions(List<Stmt> body, Consumer<Expr> visitor) {
        statements(body, statement -> operands(statement).forEach(operand -> expressions(operand, visitor)));
    }

    /** Visits an expression and all inside it, each after its operands. */
    public static void expressions(Expr value, Consumer<Expr> visitor) {
        for (Expr operand : operands(value)) {
            expressions(operand, visitor);
        }
        visitor.accept(value);
    }

    /** Whether an expression, or one inside it, passes a test. */
    public static boolean any(Expr value, Predicate<Expr> test) {
        if (test.test(value)) {
            return true;
        }
        for (Expr operand : operands(value)) {
            if (any(operand, test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a statement at any depth passes a test. */
    public static boolean any(List<Stmt> body, Predicate<Stmt> test) {
        for (Stmt statement : body) {
            if (test.test(statement)) {
                return true;
            }
            for (List<Stmt> inner : Flow.bodies(statement)) {
                if (any(inner, test)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The number of nodes of an expression. */
    public static int size(Expr value) {
        int size = 1;
        for (Expr operand : operands(value)) {
            size += size(operand);
        }
        return size;
    }
}
