package dev.inlay.processor.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Copies expressions and statements with their parts changed, which it visits in the order of evaluation. */
public final class Rewrite {
    private Rewrite() {}

    /** An expression with each of its direct operands changed. */
    public static Expr operands(Expr value, UnaryOperator<Expr> change) {
        return switch (value) {
            case Var _, Expr.Const _, Expr.Zero _ -> value;
            case Expr.Apply(var op, var operands, var _) -> new Expr.Apply(op, each(operands, change));
            case Expr.Convert(var type, var operand) -> new Expr.Convert(type, change.apply(operand));
            case Expr.Select(var condition, var ifTrue, var ifFalse) ->
                new Expr.Select(change.apply(condition), change.apply(ifTrue), change.apply(ifFalse));
            case Expr.Extract(var word, var low, var width, var signed) ->
                new Expr.Extract(change.apply(word), low, width, signed);
            case Expr.WordOf(var wide, var index) -> new Expr.WordOf(change.apply(wide), change.apply(index));
            case Expr.Load(var memory, var offset, var bytes, var bigEndian) ->
                new Expr.Load(change.apply(memory), change.apply(offset), bytes, bigEndian);
            case Expr.Limit(var memory) -> new Expr.Limit(change.apply(memory));
            case Expr.Base(var memory) -> new Expr.Base(change.apply(memory));
            case Expr.Length(var array) -> new Expr.Length(change.apply(array));
            case Expr.Element(var array, var index) -> new Expr.Element(change.apply(array), change.apply(index));
            case Expr.Host(var type, var op, var operands) -> new Expr.Host(type, op, each(operands, change));
        };
    }

    /** An expression with every node changed, each after its operands. */
    public static Expr everywhere(Expr value, UnaryOperator<Expr> change) {
        return change.apply(operands(value, operand -> everywhere(operand, change)));
    }

    /** A list with every node of every expression changed. */
    public static List<Stmt> everywhere(List<Stmt> body, UnaryOperator<Expr> change) {
        return each(
                body,
                statement -> bodies(
                        operands(statement, operand -> everywhere(operand, change)),
                        inner -> everywhere(inner, change)));
    }

    /** A statement with each of its own expressions changed. The lists inside it stay as they are. */
    public static Stmt operands(Stmt statement, UnaryOperator<Expr> change) {
        return switch (statement) {
            case Stmt.Let(var variable, var value) -> new Stmt.Let(variable, change.apply(value));
            case Stmt.Assign(var variable, var value) -> new Stmt.Assign(variable, change.apply(value));
            case Stmt.SetWord(var wide, var index, var value) ->
                new Stmt.SetWord(wide, change.apply(index), change.apply(value));
            case Stmt.SetElement(var array, var index, var value) ->
                new Stmt.SetElement(change.apply(array), change.apply(index), change.apply(value));
            case Stmt.Store(var memory, var offset, var bytes, var bigEndian, var value) ->
                new Stmt.Store(change.apply(memory), change.apply(offset), bytes, bigEndian, change.apply(value));
            case Stmt.Allocate(var offset, var memory, var bytes, var align, var reach) ->
                new Stmt.Allocate(offset, change.apply(memory), change.apply(bytes), align, reach);
            case Stmt.Undoable(var memory, var body) -> new Stmt.Undoable(change.apply(memory), body);
            case Stmt.Call(var result, var callee, var arguments) ->
                new Stmt.Call(result, callee, each(arguments, change));
            case Stmt.Evaluate(var value) -> new Stmt.Evaluate(change.apply(value));
            case Stmt.If(var condition, var then, var otherwise) ->
                new Stmt.If(change.apply(condition), then, otherwise);
            case Stmt.Switch(var key, var cases, var otherwise) -> new Stmt.Switch(change.apply(key), cases, otherwise);
            case Stmt.For(var label, var index, var from, var to, var body) ->
                new Stmt.For(label, index, change.apply(from), change.apply(to), body);
            case Stmt.Return(var value) -> value == null ? statement : new Stmt.Return(change.apply(value));
            case Stmt.Fail(Fault(var kind, var exception, var message)) ->
                new Stmt.Fail(new Fault(kind, exception, each(message, part -> part(part, change))));
            case Stmt.Block _, Stmt.Loop _, Stmt.Break _, Stmt.Continue _ -> statement;
        };
    }

    /** A statement with each list that stands directly inside it changed. */
    public static Stmt bodies(Stmt statement, UnaryOperator<List<Stmt>> change) {
        return switch (statement) {
            case Stmt.If(var condition, var then, var otherwise) ->
                new Stmt.If(condition, change.apply(then), change.apply(otherwise));
            case Stmt.Switch(var key, var cases, var otherwise) ->
                new Stmt.Switch(
                        key,
                        each(cases, arm -> new Stmt.Case(arm.keys(), change.apply(arm.body()))),
                        change.apply(otherwise));
            case Stmt.Block(var label, var body) -> new Stmt.Block(label, change.apply(body));
            case Stmt.Loop(var label, var body) -> new Stmt.Loop(label, change.apply(body));
            case Stmt.For(var label, var index, var from, var to, var body) ->
                new Stmt.For(label, index, from, to, change.apply(body));
            case Stmt.Undoable(var memory, var body) -> new Stmt.Undoable(memory, change.apply(body));
            default -> statement;
        };
    }

    /** A program with each of its functions changed. */
    public static Program functions(Program program, UnaryOperator<Function> change) {
        return new Program(each(program.functions(), change), program.entries(), program.constants());
    }

    private static Fault.Part part(Fault.Part part, UnaryOperator<Expr> change) {
        return switch (part) {
            case Fault.Text _ -> part;
            case Fault.Shown(var value) -> new Fault.Shown(change.apply(value));
            case Fault.Hex(var value) -> new Fault.Hex(change.apply(value));
        };
    }

    private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
        List<T> changed = new ArrayList<>(items.size());
        for (T item : items) {
            changed.add(change.apply(item));
        }
        return changed;
    }
}
