package dev.inlay.processor.optimise;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Arrays that hold variables in place of locals or parameters: one for each primitive type, and one for all objects. */
final class Frame {
    private static final IrType OBJECTS = new IrType.HostObject(ArrayTypeName.of(ClassName.OBJECT));

    private record Slot(Var array, Expr index) {}

    private final Map<IrType, Var> arrays = new LinkedHashMap<>();
    private final Map<IrType, Integer> lengths = new HashMap<>();
    private final Map<Var, Slot> slots = new HashMap<>();

    Frame(Collection<Var> variables) {
        for (Var variable : variables) {
            IrType type =
                    variable.type() instanceof IrType.Scalar(var primitive) ? new IrType.ArrayOf(primitive) : OBJECTS;
            Var array = arrays.computeIfAbsent(type, _ -> new Var("frame", type));
            slots.put(variable, new Slot(array, Exprs.int32(lengths.merge(type, 1, Integer::sum) - 1)));
        }
    }

    List<Var> arrays() {
        return List.copyOf(arrays.values());
    }

    void allocate(Code code) {
        arrays.forEach((type, array) -> code.add(new Stmt.Let(
                array,
                new Expr.Host(type, new HostOp.NewArray(), List.of(Exprs.int32(lengths.getOrDefault(type, 0)))))));
    }

    /** Reads a variable from its slot. Any other expression stays as it is. */
    Expr read(Expr value) {
        Slot slot = value instanceof Var variable ? slots.get(variable) : null;
        if (slot == null) {
            return value;
        }
        return value.type() instanceof IrType.Scalar
                ? new Expr.Element(slot.array, slot.index)
                : Hosts.cast(
                        value.type(), new Expr.Host(Hosts.OBJECT, new HostOp.Index(), List.of(slot.array, slot.index)));
    }

    /** Writes to the slot of a variable, if it has one. */
    void write(Var variable, Expr value, Code code) {
        Slot slot = slots.get(variable);
        if (slot != null && value.type() instanceof IrType.Scalar) {
            code.add(new Stmt.SetElement(slot.array, slot.index, value));
        } else if (slot != null) {
            // A lambda or a generic call takes its type from the variable that it is given to.
            Var typed = new Var(variable.hint(), variable.type());
            code.add(new Stmt.Let(typed, value));
            code.evaluate(new Expr.Host(Hosts.OBJECT, new HostOp.Index(), List.of(slot.array, slot.index, typed)));
        }
    }

    /** A list that keeps the frame's variables in their slots. */
    List<Stmt> rewrite(List<Stmt> body) {
        return Code.write(code -> body.forEach(statement -> rewrite(statement, code)));
    }

    private void rewrite(Stmt original, Code code) {
        Stmt statement = Rewrite.operands(
                original, operand -> original instanceof Stmt.For ? local(operand, code) : reads(operand, code));
        switch (statement) {
            case Stmt.Let(var variable, var value) when slots.containsKey(variable) -> write(variable, value, code);
            case Stmt.Assign(var variable, var value) when slots.containsKey(variable) -> write(variable, value, code);
            case Stmt.SetWord(var wide, var index, var value)
            when slots.containsKey(wide) ->
                code.add(new Stmt.SetWord(code.variable(wide.hint(), read(wide)), index, value));
            default -> {
                code.add(Rewrite.bodies(statement, this::rewrite));
                Var declared = Walk.declared(statement);
                if (declared != null) {
                    write(declared, declared, code);
                }
            }
        }
    }

    /** A lambda may run after the slot has changed, so it gets a local. */
    private Expr reads(Expr value, Code code) {
        boolean captures = value instanceof Expr.Host(var _, HostOp.Closure _, var _);
        return read(Rewrite.operands(value, operand -> captures ? local(operand, code) : reads(operand, code)));
    }

    private Expr local(Expr value, Code code) {
        return value instanceof Var variable ? code.let(variable.hint(), read(variable)) : value;
    }
}
