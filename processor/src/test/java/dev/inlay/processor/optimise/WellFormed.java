package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks the rules of the IR that its types do not: scopes, mutability, types and reachability. */
final class WellFormed {
    private final Program program;
    private final Function function;
    private final Set<Object> declared = new HashSet<>();
    private final Set<Object> inScope = new HashSet<>();

    private WellFormed(Program program, Function function) {
        this.program = program;
        this.function = function;
    }

    static void check(Program program) {
        for (Function function : program.functions()) {
            WellFormed check = new WellFormed(program, function);
            function.parameters().forEach(check::declare);
            check.check(function.body());
            check.require(
                    function.result().equals(IrType.VOID) || !Flow.completes(function.body()), "runs off its end");
        }
    }

    private void check(List<Stmt> body) {
        for (int i = 0; i < body.size(); i++) {
            require(i == 0 || Flow.completes(body.get(i - 1)), "has dead code");
            check(body.get(i));
        }
        body.forEach(statement -> inScope.remove(Walk.declared(statement)));
    }

    private void check(Stmt statement) {
        Walk.operands(statement).forEach(operand -> Walk.expressions(operand, this::check));
        List<Object> own = switch (statement) {
            case Stmt.Block block -> List.of(block.label());
            case Stmt.Loop loop -> List.of(loop.label());
            case Stmt.For loop -> List.of(loop.label(), loop.index());
            default -> List.of();
        };
        own.forEach(this::declare);
        Flow.bodies(statement).forEach(this::check);
        own.forEach(inScope::remove);
        require(
                obeysItsRule(statement),
                "breaks the rule of " + statement.getClass().getSimpleName());
        Var variable = Walk.declared(statement);
        if (variable != null) {
            declare(variable);
        }
    }

    private boolean obeysItsRule(Stmt statement) {
        return switch (statement) {
            case Stmt.Let(var variable, var value) -> variable.type().equals(value.type());
            case Stmt.Assign(var variable, var value) ->
                variable.mutable()
                        && inScope.contains(variable)
                        && variable.type().equals(value.type());
            case Stmt.SetWord set -> set.wide().mutable() && inScope.contains(set.wide());
            case Stmt.For loop ->
                Stream.of(loop.from(), loop.to())
                        .allMatch(bound -> Exprs.isStable(bound)
                                && bound.type().equals(loop.index().type()));
            case Stmt.Call(var _, var callee, var arguments) ->
                callee.equals(program.function(callee.name()).signature())
                        && callee.parameters()
                                .equals(arguments.stream().map(Expr::type).toList());
            case Stmt.Switch choice -> choice.key().type().equals(IrType.INT);
            case Stmt.Break(var label) -> inScope.contains(label);
            case Stmt.Continue(var label) -> inScope.contains(label);
            case Stmt.Return(var value) -> function.result().equals(value == null ? IrType.VOID : value.type());
            default -> true;
        };
    }

    private void check(Expr node) {
        boolean holds = switch (node) {
            case Var variable -> inScope.contains(variable);
            case Expr.Const constant -> !constant.type().equals(IrType.INT) || constant.bits() == (int) constant.bits();
            case Expr.Select select ->
                select.ifTrue().type().equals(select.ifFalse().type());
            case Expr.Extract(var word, var low, var width, var _) ->
                low >= 0 && width > 0 && low + width <= Constants.width(word.type());
            case Expr.Apply(var op, var operands, var _) ->
                operands.getLast()
                        .type()
                        .equals(
                                RandomExpressions.SHIFTS.contains(op)
                                        ? IrType.INT
                                        : operands.getFirst().type());
            default -> true;
        };
        if (!holds) {
            require(false, "has the bad expression " + node);
        }
    }

    private void declare(Object name) {
        require(declared.add(name), "declares a name twice");
        inScope.add(name);
    }

    private void require(boolean holds, String otherwise) {
        Interpreter.require(holds, function.name() + " " + otherwise);
    }
}
