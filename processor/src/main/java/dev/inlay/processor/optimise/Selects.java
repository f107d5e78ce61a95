package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns a branch that only chooses a cheap value for one variable into a selection, and takes the lead that two
 * branches share out of them.
 *
 * <pre>{@code
 * if (less) { w = load(p); t = low(w); } else { v = load(p); t = high(v); }
 *     becomes      w = load(p); t = less ? low(w) : high(w);
 * }</pre>
 */
final class Selects {
    /** The operations that it is better to do in vain than to branch round. */
    private static final int MOST_WASTED = 8;

    private static final int LONGEST_RESULT = 48;

    private Selects() {}

    static List<Stmt> run(List<Stmt> body) {
        return joinReturns(Code.write(code -> body.forEach(original -> {
            Stmt statement = Rewrite.bodies(original, Selects::run);
            if (statement instanceof Stmt.If branch && !Effects.acts(branch.condition())) {
                select(withoutSharedLead(branch, code), code);
            } else {
                code.add(statement);
            }
        })));
    }

    /** {@code if (a) return b; return false;} becomes {@code return a && b;}, whose tests can then be fused. */
    private static List<Stmt> joinReturns(List<Stmt> body) {
        while (body.size() >= 2
                && body.getLast() instanceof Stmt.Return(Expr ifFalse)
                && body.get(body.size() - 2) instanceof Stmt.If(var condition, var then, var otherwise)
                && otherwise.isEmpty()
                && !then.isEmpty()
                && then.getLast() instanceof Stmt.Return(Expr ifTrue)) {
            Expr.Select choice = new Expr.Select(condition, ifTrue, ifFalse);
            List<Stmt> lead = then.subList(0, then.size() - 1);
            if (!isPlainResult(choice)
                    || !lead.stream()
                            .allMatch(each -> each instanceof Stmt.Let(var _, var value) && isAlwaysValid(value))
                    || operations(lead) > MOST_WASTED) {
                break;
            }
            body.subList(body.size() - 2, body.size()).clear();
            body.addAll(lead);
            body.add(new Stmt.Return(choice));
        }
        return body;
    }

    private static boolean isPlainResult(Expr.Select choice) {
        long constants = Stream.of(choice.ifTrue(), choice.ifFalse())
                .filter(Expr.Const.class::isInstance)
                .count();
        return constants >= (choice.type().equals(IrType.BOOLEAN) ? 1 : 2)
                && isAlwaysValid(choice)
                && Cost.operations(choice) <= LONGEST_RESULT;
    }

    private static int operations(List<Stmt> body) {
        return body.stream()
                .flatMap(each -> Walk.operands(each).stream())
                .mapToInt(Cost::operations)
                .sum();
    }

    /** Whether an expression can be evaluated anywhere, needing no test before it. */
    static boolean isAlwaysValid(Expr value) {
        return !Walk.any(value, node -> switch (node) {
            case Expr.Load _, Expr.Element _, Expr.Length _, Expr.Host _, Expr.Limit _, Expr.Base _ -> true;
            case Expr.WordOf word -> !(word.index() instanceof Expr.Const);
            case Expr.Apply(var op, var operands, var type) ->
                op.divides()
                        && Constants.isInteger(type)
                        && !(operands.getLast() instanceof Expr.Const divisor && divisor.bits() != 0);
            default -> false;
        });
    }

    /** Whether an expression is better evaluated in vain than branched round. */
    static boolean isCheap(Expr value) {
        return isAlwaysValid(value) && Cost.operations(value) <= MOST_WASTED;
    }

    private static Stmt.If withoutSharedLead(Stmt.If branch, Code code) {
        if (branch.then().isEmpty()
                || branch.otherwise().isEmpty()
                || !(branch.then().getFirst() instanceof Stmt.Let(var first, var value))
                || !(branch.otherwise().getFirst() instanceof Stmt.Let(var second, var same))
                || first.mutable()
                || second.mutable()
                || !first.type().equals(second.type())
                || !value.equals(same)
                || Effects.acts(value)) {
            return branch;
        }
        code.add(branch.then().getFirst());
        code.add(new Stmt.Let(second, first));
        return new Stmt.If(branch.condition(), afterFirst(branch.then()), afterFirst(branch.otherwise()));
    }

    private static List<Stmt> afterFirst(List<Stmt> body) {
        return body.subList(1, body.size());
    }

    private static void select(Stmt.If branch, Code code) {
        List<Stmt> both = Stream.concat(branch.then().stream(), branch.otherwise().stream())
                .toList();
        if (branch.then().isEmpty()
                || !(branch.then().getLast() instanceof Stmt.Assign(var variable, var ifTrue))
                || !(variable.type() instanceof IrType.Scalar)
                || !onlyAssigns(branch.then(), variable)
                || !onlyAssigns(branch.otherwise(), variable)
                || operations(both) > MOST_WASTED) {
            code.add(branch);
            return;
        }
        both.stream().filter(Stmt.Let.class::isInstance).forEach(code::add);
        Expr ifFalse = branch.otherwise().isEmpty()
                ? variable
                : ((Stmt.Assign) branch.otherwise().getLast()).value();
        code.assign(variable, new Expr.Select(branch.condition(), ifTrue, ifFalse));
    }

    /** Whether a branch is empty, or computes a value that is always valid and assigns it to the variable. */
    private static boolean onlyAssigns(List<Stmt> body, Var variable) {
        for (int i = 0; i < body.size(); i++) {
            boolean fits = i + 1 < body.size()
                    ? body.get(i) instanceof Stmt.Let(var _, var value) && isAlwaysValid(value)
                    : body.get(i) instanceof Stmt.Assign(var target, var result)
                            && target.equals(variable)
                            && isAlwaysValid(result);
            if (!fits) {
                return false;
            }
        }
        return true;
    }
}
