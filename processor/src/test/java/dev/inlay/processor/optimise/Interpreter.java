package dev.inlay.processor.optimise;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.runtime.Heap;
import dev.inlay.runtime.internal.Memory;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs the IR as it is defined, sharing no arithmetic with the optimiser. A scalar is its box. What the IR forbids, such
 * as a load outside the heap or a division by zero, is an {@code AssertionError}, even where the value goes unused.
 */
final class Interpreter {
    /** What a {@code Fail} throws, with the message that Java would give. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message, null, false, false);
        }
    }

    private final Program program;
    private final Map<Var, Object> values = new HashMap<>();
    private Object returned;

    private Interpreter(Program program) {
        this.program = program;
    }

    static Object call(Program program, String name, List<Object> arguments) {
        Function function = program.function(name);
        Interpreter frame = new Interpreter(program);
        for (int i = 0; i < arguments.size(); i++) {
            frame.values.put(function.parameters().get(i), arguments.get(i));
        }
        frame.run(function.body());
        return frame.returned;
    }

    /** Gives the jump that ends the list early, if one does. */
    private Stmt run(List<Stmt> body) {
        for (Stmt statement : body) {
            Stmt jump = run(statement);
            if (jump != null) {
                return jump;
            }
        }
        return null;
    }

    private Stmt run(Stmt statement) {
        switch (statement) {
            case Stmt.Let(var variable, var value) -> values.put(variable, value(value));
            case Stmt.Assign(var variable, var value) -> values.put(variable, value(value));
            case Stmt.SetWord(var wide, var index, var value) -> set(wide, index, value);
            case Stmt.SetElement(var array, var index, var value) -> set(array, index, value);
            case Stmt.Store store -> store(store);
            case Stmt.Allocate(var offset, var memory, var bytes, var align, var reach) ->
                values.put(offset, Memory.allocate((Heap) value(memory), integer(bytes), align, reach));
            case Stmt.Call(var result, var callee, var arguments) ->
                values.put(result, call(program, callee.name(), all(arguments)));
            case Stmt.Evaluate(var value) -> value(value);
            case Stmt.If(var condition, var then, var otherwise) -> {
                return run((boolean) value(condition) ? then : otherwise);
            }
            case Stmt.Switch(var key, var cases, var otherwise) -> {
                Integer chosen = (Integer) value(key);
                return run(cases.stream()
                        .filter(arm -> arm.keys().contains(chosen))
                        .map(Stmt.Case::body)
                        .findAny()
                        .orElse(otherwise));
            }
            case Stmt.Block(var label, var body) -> {
                Stmt jump = run(body);
                return new Stmt.Break(label).equals(jump) ? null : jump;
            }
            case Stmt.Loop(var label, var body) -> {
                return repeat(label, body, 0, Long.MAX_VALUE, null);
            }
            case Stmt.For(var label, var index, var from, var to, var body) -> {
                return repeat(label, body, integer(from), integer(to), index);
            }
            case Stmt.Undoable(var memory, var body) -> {
                long limit = Memory.limit((Heap) value(memory));
                try {
                    return run(body);
                } catch (Failure failure) {
                    Memory.release((Heap) value(memory), limit);
                    throw failure;
                }
            }
            case Stmt.Break _, Stmt.Continue _ -> {
                return statement;
            }
            case Stmt.Return(var value) -> {
                returned = value == null ? null : value(value);
                return statement;
            }
            case Stmt.Fail(var fault) ->
                throw new Failure(fault.message().stream().map(this::show).collect(Collectors.joining()));
        }
        return null;
    }

    private Stmt repeat(Label label, List<Stmt> body, long from, long to, Var index) {
        for (long i = from; i < to; i++) {
            if (index != null) {
                values.put(index, Arithmetic.cast(index.type(), i));
            }
            Stmt jump = run(body);
            if (jump != null && !jump.equals(new Stmt.Continue(label))) {
                return jump.equals(new Stmt.Break(label)) ? null : jump;
            }
        }
        return null;
    }

    private String show(Fault.Part part) {
        return switch (part) {
            case Fault.Text(var text) -> text;
            case Fault.Shown(var value) -> String.valueOf(value(value));
            case Fault.Hex(var value) -> "0x" + Long.toHexString(integer(value));
        };
    }

    private void set(Expr array, Expr index, Expr value) {
        Object elements = value(array);
        Array.set(elements, checked(elements, index), value(value));
    }

    private Object get(Expr array, Expr index) {
        Object elements = value(array);
        return Array.get(elements, checked(elements, index));
    }

    private int checked(Object array, Expr index) {
        int position = (Integer) value(index);
        require(0 <= position && position < Array.getLength(array), "an index is unchecked");
        return position;
    }

    private long checked(Heap heap, Expr offset, int bytes) {
        long start = (Long) value(offset);
        require(0 <= start && start <= Memory.limit(heap) - bytes, "an offset is unchecked");
        return start;
    }

    private void store(Stmt.Store store) {
        Heap heap = (Heap) value(store.memory());
        long start = checked(heap, store.offset(), store.bytes());
        long value = (Long) value(store.value());
        for (int i = 0; i < store.bytes(); i++) {
            Memory.store8(heap, start + (store.bigEndian() ? store.bytes() - 1 - i : i), value >>> (8 * i));
        }
    }

    private long load(Expr.Load load) {
        Heap heap = (Heap) value(load.memory());
        long start = checked(heap, load.offset(), load.bytes());
        long value = 0;
        for (int i = 0; i < load.bytes(); i++) {
            value |= Memory.load8(heap, start + (load.bigEndian() ? load.bytes() - 1 - i : i)) << (8 * i);
        }
        return value;
    }

    private long integer(Expr value) {
        return ((Number) value(value)).longValue();
    }

    private List<Object> all(List<Expr> expressions) {
        List<Object> results = new ArrayList<>(expressions.size());
        expressions.forEach(each -> results.add(value(each)));
        return results;
    }

    private Object value(Expr expression) {
        return switch (expression) {
            case Var variable -> values.get(variable);
            case Expr.Const constant -> Arithmetic.constant(constant);
            case Expr.Apply apply -> Arithmetic.apply(apply.op(), all(apply.operands()));
            case Expr.Convert(var type, var value) -> Arithmetic.cast(type, value(value));
            case Expr.Select(var condition, var ifTrue, var ifFalse) -> {
                List<Object> all = all(List.of(condition, ifTrue, ifFalse));
                yield all.get((boolean) all.getFirst() ? 1 : 2);
            }
            case Expr.Extract(var word, var low, var width, var signed) -> {
                long top = integer(word) << (64 - low - width);
                yield Arithmetic.cast(word.type(), signed ? top >> (64 - width) : top >>> (64 - width));
            }
            case Expr.Zero(var type) -> new long[type.words()];
            case Expr.WordOf(var wide, var index) -> get(wide, index);
            case Expr.Load load -> load(load);
            case Expr.Limit(var memory) -> Memory.limit((Heap) value(memory));
            case Expr.Base(var memory) -> Memory.base((Heap) value(memory));
            case Expr.Length(var array) -> Array.getLength(value(array));
            case Expr.Element(var array, var index) -> get(array, index);
            case Expr.Host host -> host(host);
        };
    }

    /** The host operations that the optimiser itself writes. */
    @SuppressWarnings("ReferenceEquality") // It is what Same means.
    private Object host(Expr.Host host) {
        Object[] operands = all(host.operands()).toArray();
        return switch (host.op()) {
            case HostOp.Static(var owner, var name) -> invoke(owner, name, operands);
            case HostOp.NewArray _
            when host.type() instanceof IrType.ArrayOf(var element) ->
                Array.newInstance(Class.forPrimitiveName(element.displayName()), (int) operands[0]);
            case HostOp.NewArray _ -> new Object[(int) operands[0]];
            case HostOp.Index _ -> {
                if (operands.length == 3) {
                    Array.set(operands[0], (int) operands[1], operands[2]);
                }
                yield Array.get(operands[0], (int) operands[1]);
            }
            case HostOp.Cast _ -> operands[0];
            case HostOp.Null _ -> null;
            case HostOp.Same _ -> operands[0] == operands[1];
            default -> throw new AssertionError("cannot run " + host);
        };
    }

    private static Object invoke(ClassName owner, String name, Object[] operands) {
        try {
            for (Method method : Class.forName(owner.reflectionName()).getMethods()) {
                Class<?>[] types = method.getParameterTypes();
                if (method.getName().equals(name)
                        && types.length == operands.length
                        && IntStream.range(0, types.length)
                                .allMatch(i -> types[i].isPrimitive() || types[i].isInstance(operands[i]))) {
                    return method.invoke(null, operands);
                }
            }
            throw new AssertionError("no method " + name);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
