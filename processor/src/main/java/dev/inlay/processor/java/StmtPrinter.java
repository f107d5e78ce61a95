package dev.inlay.processor.java;

import com.palantir.javapoet.CodeBlock;
import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints the statements of one method, leaving those that nest or jump to a {@link ControlPrinter}. */
final class StmtPrinter {
    private static final Map<Op, String> COMPOUND =
            Map.of(Op.ADD, "+=", Op.SUB, "-=", Op.MUL, "*=", Op.AND, "&=", Op.OR, "|=", Op.XOR, "^=");

    private final CodeBlock.Builder out = CodeBlock.builder();
    private final ExprPrinter expressions;
    private final Temporaries temporaries;
    private final ControlPrinter control;

    private StmtPrinter(List<Stmt> body, ExprPrinter expressions, Identifiers variables) {
        this.expressions = expressions;
        temporaries = new Temporaries(body);
        control = new ControlPrinter(out, body, expressions, variables, temporaries, this::print);
    }

    /** The body of a method whose parameters are declared. */
    static CodeBlock print(List<Stmt> body, ExprPrinter expressions, Identifiers variables) {
        StmtPrinter printer = new StmtPrinter(body, expressions, variables);
        boolean endsIdly = !body.isEmpty() && body.getLast().equals(new Stmt.Return(null));
        body.subList(0, body.size() - (endsIdly ? 1 : 0)).forEach(printer::print);
        return printer.out.build();
    }

    private void print(Stmt statement) {
        switch (statement) {
            case Stmt.Let(var variable, var value) ->
                declare(
                        variable,
                        temporaries.isMoved(variable) ? expressions.print(value) : expressions.assigned(value));
            case Stmt.Assign(var variable, var value) -> assign(variable, value);
            case Stmt.SetWord(var wide, var index, var value) -> assign(new Expr.WordOf(wide, index), value);
            case Stmt.SetElement(var array, var index, var value) -> assign(new Expr.Element(array, index), value);
            case Stmt.Store(var memory, var offset, var bytes, var bigEndian, var value) ->
                perform(expressions.ofMemory(ExprPrinter.access("store", bytes, bigEndian), memory, offset, value));
            case Stmt.Allocate(var offset, var memory, var bytes, var align, var reach) ->
                keep(offset, expressions.ofMemory("allocate", memory, bytes, Exprs.int32(align), Exprs.int64(reach)));
            case Stmt.Call call -> keep(call.result(), expressions.call(call));
            case Stmt.Evaluate(var value) -> evaluate(value);
            case Stmt.Return(var value) ->
                out.addStatement(
                        value == null
                                ? CodeBlock.of("return")
                                : CodeBlock.of(
                                        "return $L", expressions.assigned(value).code()));
            case Stmt.Fail(var fault) ->
                out.addStatement("throw $L", expressions.exception(fault).code());
            case Stmt.If branch -> control.print(branch);
            case Stmt.Switch choice -> control.print(choice);
            case Stmt.Block block -> control.print(block);
            case Stmt.Loop loop -> control.print(loop);
            case Stmt.For loop -> control.print(loop);
            case Stmt.Undoable undoable -> control.print(undoable);
            case Stmt.Break(var label) -> control.jump("break", label);
            case Stmt.Continue(var label) -> control.jump("continue", label);
        }
    }

    private void declare(Var variable, Phrase value) {
        if (temporaries.isMoved(variable)) {
            expressions.substitute(variable, value);
        } else {
            out.addStatement(
                    "$T $L = $L", Hosts.javaType(variable.type()), expressions.declare(variable), value.code());
        }
    }

    private void keep(@Nullable Var result, Phrase call) {
        if (result != null && temporaries.isUsed(result)) {
            declare(result, call);
        } else {
            perform(call);
        }
    }

    private void perform(Phrase action) {
        out.addStatement(action.code());
    }

    private void evaluate(Expr value) {
        boolean isStatement = value instanceof Expr.Host(var _, var op, var operands)
                && (op instanceof HostOp.Static
                        || op instanceof HostOp.Virtual
                        || op instanceof HostOp.New
                        || (op instanceof HostOp.Index && operands.size() == 3));
        if (isStatement) {
            perform(expressions.print(value));
        } else {
            declare(new Var("unused", value.type()), expressions.print(value));
        }
    }

    private void assign(Expr place, Expr value) {
        CodeBlock target = expressions.print(place).code();
        if (!(value instanceof Expr.Apply(var op, var operands, var type)
                && COMPOUND.containsKey(op)
                && operands.getFirst().equals(place)
                && !Effects.acts(place))) {
            out.addStatement("$L = $L", target, expressions.assigned(value).code());
        } else if (op == Op.ADD && operands.getLast().equals(one(type))) {
            out.addStatement("$L++", target);
        } else {
            out.addStatement(
                    "$L $L $L",
                    target,
                    COMPOUND.get(op),
                    expressions.assigned(operands.getLast()).code());
        }
    }

    private static Expr one(IrType type) {
        return type.equals(IrType.LONG) ? Exprs.int64(1) : Exprs.int32(1);
    }
}
