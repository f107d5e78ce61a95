package dev.inlay.samples.interpreter;

import dev.inlay.annotations.Kernel;
import dev.inlay.samples.interpreter.Expr.Bin;
import dev.inlay.samples.interpreter.Expr.Num;
import dev.inlay.samples.interpreter.Expr.Sel;
import dev.inlay.samples.interpreter.Expr.Tup;
import dev.inlay.samples.interpreter.Expr.Var;

/** One walk that only reads and one that builds, written once over records and compiled for each layout. */
@Kernel
@Kernel(name = "DoubleEndedEvaluator", layouts = Layouts.DoubleEnded.class)
@Kernel(name = "BaselineEvaluator", layouts = BaselineExpr.class)
public final class Evaluator {
    private Evaluator() {}

    /** The number that an expression over the variables {@code x} and {@code pi} stands for. */
    public static double evaluate(Expr expr, double x) {
        return switch (expr) {
            case Var(var name) when name.equals("x") -> x;
            case Var(var name) when name.equals("pi") -> Math.PI;
            case Var _ -> throw new IllegalArgumentException("the only variables are x and pi");
            case Num(var value) -> value;
            case Tup _ -> throw new IllegalArgumentException("a tuple is no number");
            case Sel(var index, var tuple) -> evaluate(select(tuple, index), x);
            case Bin(var operator, var left, var right) -> apply(operator, evaluate(left, x), evaluate(right, x));
        };
    }

    /** An expression with the same value, in which no selection and no operation on two constants is left. */
    public static Expr simplify(Expr expr) {
        return switch (expr) {
            case Var _, Num _, Tup _ -> expr;
            case Sel(var index, var tuple) -> simplify(select(tuple, index));
            case Bin(var operator, var left, var right) -> combine(operator, simplify(left), simplify(right));
        };
    }

    private static Expr select(Expr tuple, int index) {
        return switch (tuple) {
            case Tup(var items) -> items.get(index);
            case Sel(var inner, var outer) -> select(select(outer, inner), index);
            default -> throw new IllegalArgumentException("only a tuple has items");
        };
    }

    private static Expr combine(Operator operator, Expr left, Expr right) {
        return left instanceof Num(var a) && right instanceof Num(var b)
                ? new Num(apply(operator, a, b))
                : new Bin(operator, left, right);
    }

    private static double apply(Operator operator, double left, double right) {
        return switch (operator) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
        };
    }
}
