package dev.inlay.samples.machine;

import dev.inlay.runtime.Heap;
import dev.inlay.samples.machine.Instruction.Operator;

/** Runs programs. The registers are handles, and all that they point to lies in the program's heap. */
public final class Machine implements Rules {
    private final Heap heap;
    private PackedValue accumulator;
    private PackedStack stack;
    private PackedEnvironment environment;
    private PackedCode code;
    private boolean halted;

    private Machine(PackedCode program) {
        heap = program.heap();
        accumulator = PackedValue.int_(heap, 0);
        stack = PackedStack.bottom(heap);
        environment = PackedEnvironment.outermost(heap);
        code = program;
    }

    /** What a program leaves in the accumulator. One that gets stuck is an {@link IllegalStateException}. */
    public static PackedValue run(PackedCode program) {
        Machine machine = new Machine(program);
        while (!machine.halted) {
            RulesMatcher.match(machine.accumulator, machine.stack, machine.code, machine);
        }
        return machine.accumulator;
    }

    @Override
    public void load(int number, PackedCode rest) {
        produce(PackedValue.int_(heap, number), rest);
    }

    @Override
    public void push(PackedCode rest) {
        putAside(PackedStack_Item.operand(heap, accumulator));
        code = rest;
    }

    @Override
    public void compute(int left, Operator operator, int right, PackedStack below, PackedCode rest) {
        stack = below;
        load(
                switch (operator) {
                    case ADD -> left + right;
                    case SUBTRACT -> left - right;
                    case MULTIPLY -> left * right;
                },
                rest);
    }

    @Override
    public void ifZero(PackedCode branch, PackedCode rest) {
        enter(branch, rest);
    }

    @Override
    public void ifNotZero(PackedCode branch, PackedCode rest) {
        enter(branch, rest);
    }

    @Override
    public void extend(PackedCode rest) {
        bind(accumulator);
        code = rest;
    }

    @Override
    public void search(int depth, PackedCode rest) {
        PackedEnvironment.Binding binding = environment.asBinding();
        for (int i = 0; i < depth; i++) {
            binding = binding.outer().asBinding();
        }
        produce(binding.value(), rest);
    }

    @Override
    public void pushScope(PackedCode rest) {
        putAside(PackedStack_Item.scope(heap, environment));
        code = rest;
    }

    @Override
    public void popScope(PackedEnvironment saved, PackedStack below, PackedCode rest) {
        environment = saved;
        stack = below;
        code = rest;
    }

    @Override
    public void function(PackedCode body, PackedCode rest) {
        produce(PackedValue.closure(heap, body, environment, false), rest);
    }

    @Override
    public void recursive(PackedCode body, PackedCode rest) {
        produce(PackedValue.closure(heap, body, environment, true), rest);
    }

    @Override
    public void apply(
            PackedCode body,
            PackedEnvironment captured,
            boolean recursive,
            PackedValue argument,
            PackedStack below,
            PackedCode rest) {
        stack = below;
        enter(body, rest);
        environment = captured;
        if (recursive) {
            bind(accumulator);
        }
        bind(argument);
    }

    @Override
    public void leave(PackedCode caller, PackedEnvironment saved, PackedStack below) {
        popScope(saved, below, caller);
    }

    @Override
    public void halt() {
        halted = true;
    }

    private void produce(PackedValue value, PackedCode rest) {
        accumulator = value;
        code = rest;
    }

    /** Starts on {@code body}; at its end, {@link #leave} goes on with {@code rest} in this environment. */
    private void enter(PackedCode body, PackedCode rest) {
        pushScope(body);
        putAside(PackedStack_Item.return_(heap, rest));
    }

    private void putAside(PackedStack_Item item) {
        stack = PackedStack.on(heap, item, stack);
    }

    private void bind(PackedValue value) {
        environment = PackedEnvironment.binding(heap, value, environment);
    }
}
