package dev.inlay.samples.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.runtime.Heap;
import dev.inlay.samples.machine.Instruction.Apply;
import dev.inlay.samples.machine.Instruction.Compute;
import dev.inlay.samples.machine.Instruction.Extend;
import dev.inlay.samples.machine.Instruction.Function;
import dev.inlay.samples.machine.Instruction.Load;
import dev.inlay.samples.machine.Instruction.Operator;
import dev.inlay.samples.machine.Instruction.PopScope;
import dev.inlay.samples.machine.Instruction.Push;
import dev.inlay.samples.machine.Instruction.PushScope;
import dev.inlay.samples.machine.Instruction.Recursive;
import dev.inlay.samples.machine.Instruction.Search;
import java.util.List;
import org.junit.jupiter.api.Test;

final class MachineTest {
    private static final Instruction PUSH = new Push();

    @Test
    void computesAFactorial() {
        Code timesTheRest = code(
                new Search(0),
                PUSH,
                PUSH,
                new Load(1),
                new Compute(Operator.SUBTRACT),
                PUSH,
                new Search(1),
                new Apply(),
                new Compute(Operator.MULTIPLY));
        Code factorial = code(new Search(0), new Instruction.Test(code(new Load(1)), timesTheRest));
        assertEquals(new Value.Int(3_628_800), run(new Load(10), PUSH, new Recursive(factorial), new Apply()));
    }

    /** The program is {@code (let x = 40 in fun y -> x + y) 2}. */
    @Test
    void aFunctionKeepsTheScopeThatItWasMadeIn() {
        Code sum = code(new Search(1), PUSH, new Search(0), new Compute(Operator.ADD));
        assertEquals(
                new Value.Int(42),
                run(
                        new Load(2),
                        PUSH,
                        new PushScope(),
                        new Load(40),
                        new Extend(),
                        new Function(sum),
                        new PopScope(),
                        new Apply()));
    }

    @Test
    void cannotCallANumber() {
        String message = assertThrows(IllegalStateException.class, () -> run(new Load(7), PUSH, new Apply()))
                .getMessage();
        assertTrue(message.contains("Apply") && message.contains("Int[number=7]"), message);
    }

    /** Baudon, Radanne and Gonnord need 38 switches in OCaml's layout, and 30 in Rust's. */
    @Test
    void needsFewerSwitchesThanThePublishedTrees() {
        assertEquals(
                List.of(
                        "switches: 17",
                        "switches on a path: least 2, mean 3.56, most 6",
                        "blocks entered on a path: least 0, mean 1.30, most 2"),
                RulesMatcher.describe()
                        .lines()
                        .filter(line -> line.startsWith("switches") || line.startsWith("blocks"))
                        .toList());
    }

    private static Value run(Instruction... program) {
        try (Heap heap = Heap.create()) {
            return Machine.run(PackedCode.pack(heap, code(program))).unpack();
        }
    }

    private static Code code(Instruction... instructions) {
        Code code = new Code.End();
        for (Instruction instruction : List.of(instructions).reversed()) {
            code = new Code.Next(instruction, code);
        }
        return code;
    }
}
