package dev.inlay.benchmarks.machine;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;
import dev.inlay.samples.machine.Code;
import dev.inlay.samples.machine.Environment;
import dev.inlay.samples.machine.Instruction;
import dev.inlay.samples.machine.Stack;
import dev.inlay.samples.machine.Stack.Item;
import dev.inlay.samples.machine.Stack.On;
import dev.inlay.samples.machine.Value;

/** The machine on records with a pattern switch, which is also the kernel. */
@Kernel
@NativeLibrary("benchmarks")
final class Interpreter {
    private static final String STUCK = "the machine is stuck";

    private Interpreter() {}

    static int run(Code program) {
        Value value = new Value.Int(0);
        Stack stack = new Stack.Bottom();
        Environment scope = new Environment.Outermost();
        Code code = program;
        while (true) {
            if (!(code instanceof Code.Next(var instruction, var rest))) {
                if (!(stack instanceof On(Item.Return(var caller), On(Item.Scope(var saved), var below)))) {
                    return number(value);
                }
                code = caller;
                scope = saved;
                stack = below;
                continue;
            }
            code = rest;
            switch (instruction) {
                case Instruction.Load(var number) -> value = new Value.Int(number);
                case Instruction.Push _ -> stack = new On(new Item.Operand(value), stack);
                case Instruction.Compute(var operator) -> {
                    if (!(stack instanceof On(Item.Operand(Value.Int(var left)), var below))) {
                        throw new IllegalStateException(STUCK);
                    }
                    value = new Value.Int(compute(left, operator, number(value)));
                    stack = below;
                }
                case Instruction.Test(var ifZero, var otherwise) -> {
                    stack = called(rest, scope, stack);
                    code = number(value) == 0 ? ifZero : otherwise;
                }
                case Instruction.Extend _ -> scope = new Environment.Binding(value, scope);
                case Instruction.Search(var depth) -> value = search(scope, depth);
                case Instruction.PushScope _ -> stack = new On(new Item.Scope(scope), stack);
                case Instruction.PopScope _ -> {
                    if (!(stack instanceof On(Item.Scope(var saved), var below))) {
                        throw new IllegalStateException(STUCK);
                    }
                    scope = saved;
                    stack = below;
                }
                case Instruction.Function(var body) -> value = new Value.Closure(body, scope, false);
                case Instruction.Recursive(var body) -> value = new Value.Closure(body, scope, true);
                case Instruction.Apply _ -> {
                    if (!(value instanceof Value.Closure(var body, var captured, var recursive)
                            && stack instanceof On(Item.Operand(var argument), var below))) {
                        throw new IllegalStateException(STUCK);
                    }
                    stack = called(rest, scope, below);
                    scope = new Environment.Binding(
                            argument, recursive ? new Environment.Binding(value, captured) : captured);
                    code = body;
                }
            }
        }
    }

    private static Stack called(Code rest, Environment scope, Stack stack) {
        return new On(new Item.Return(rest), new On(new Item.Scope(scope), stack));
    }

    private static int compute(int left, Instruction.Operator operator, int right) {
        return switch (operator) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
        };
    }

    private static int number(Value value) {
        if (value instanceof Value.Int(var number)) {
            return number;
        }
        throw new IllegalStateException("a function is no number");
    }

    private static Value search(Environment scope, int depth) {
        if (scope instanceof Environment.Binding(var value, var outer)) {
            return depth == 0 ? value : search(outer, depth - 1);
        }
        throw new IllegalStateException("no such variable");
    }
}
