package dev.inlay.samples.machine;

import dev.inlay.annotations.Match;
import dev.inlay.annotations.When;
import dev.inlay.samples.machine.Instruction.Operator;

/** The fourteen rules, by accumulator, stack and code, and a last arm for a machine that none of them fits. */
@Match({Value.class, Stack.class, Code.class})
interface Rules {
    @When("_, _, Next(Load(number), rest)")
    void load(int number, PackedCode rest);

    @When("_, _, Next(Push, rest)")
    void push(PackedCode rest);

    @When("Int(right), On(Operand(Int(left)), below), Next(Compute(operator), rest)")
    void compute(int left, Operator operator, int right, PackedStack below, PackedCode rest);

    @When("Int(0), _, Next(Test(branch, _), rest)")
    void ifZero(PackedCode branch, PackedCode rest);

    @When("Int(_), _, Next(Test(_, branch), rest)")
    void ifNotZero(PackedCode branch, PackedCode rest);

    @When("_, _, Next(Extend, rest)")
    void extend(PackedCode rest);

    @When("_, _, Next(Search(depth), rest)")
    void search(int depth, PackedCode rest);

    @When("_, _, Next(PushScope, rest)")
    void pushScope(PackedCode rest);

    @When("_, On(Scope(saved), below), Next(PopScope, rest)")
    void popScope(PackedEnvironment saved, PackedStack below, PackedCode rest);

    @When("_, _, Next(Function(body), rest)")
    void function(PackedCode body, PackedCode rest);

    @When("_, _, Next(Recursive(body), rest)")
    void recursive(PackedCode body, PackedCode rest);

    @When("Closure(body, captured, recursive), On(Operand(argument), below), Next(Apply, rest)")
    void apply(
            PackedCode body,
            PackedEnvironment captured,
            boolean recursive,
            PackedValue argument,
            PackedStack below,
            PackedCode rest);

    @When("_, On(Return(caller), On(Scope(saved), below)), End")
    void leave(PackedCode caller, PackedEnvironment saved, PackedStack below);

    @When("_, Bottom, End")
    void halt();

    @When("accumulator, stack, code")
    default void stuck(PackedValue accumulator, PackedStack stack, PackedCode code) {
        throw new IllegalStateException("no rule runs " + code + " with " + accumulator + " and " + stack);
    }
}
