package dev.inlay.benchmarks.machine;

import dev.inlay.benchmarks.harness.Cells;
import dev.inlay.benchmarks.harness.Memories;
import dev.inlay.benchmarks.harness.Peer;
import dev.inlay.benchmarks.harness.Trial;
import dev.inlay.benchmarks.harness.Workload;
import dev.inlay.samples.machine.Code;
import dev.inlay.samples.machine.Instruction;
import dev.inlay.samples.machine.Instruction.Apply;
import dev.inlay.samples.machine.Instruction.Compute;
import dev.inlay.samples.machine.Instruction.Load;
import dev.inlay.samples.machine.Instruction.Operator;
import dev.inlay.samples.machine.Instruction.Push;
import dev.inlay.samples.machine.Instruction.Search;
import dev.inlay.samples.machine.Machine;
import dev.inlay.samples.machine.PackedCode;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** The workload. Nearly every step makes a cell that soon dies, which suits a garbage collector and no arena. */
public final class Machines {
    private static final int INNER_CALLS = 100;

    private Machines() {}

    public static Workload workload() {
        return Workload.of("machine", "call", INNER_CALLS, 500_000)
                .with("records", size -> {
                    Code program = program(size);
                    return new Trial(() -> Interpreter.run(program), 0);
                })
                .with("masks", size -> {
                    MemorySegment listing = Memories.offHeap(listing(size));
                    return new Trial(Cells.afresh(cells -> new ByMasks(cells).run(listing)), 0);
                })
                .with(
                        "Inlay matcher",
                        size -> packed(size, code -> Machine.run(code).asInt().number()))
                .with("Inlay kernel, Java", size -> packed(size, PackedInterpreter::run))
                .with("Inlay kernel, native", size -> packed(size, NativeInterpreter::run))
                .with("Rust, Rc", size -> peer(Peer.RUST, size))
                .with("C, arena", size -> peer(Peer.C, size));
    }

    private static Trial packed(int size, ToLongFunction<PackedCode> run) {
        Code program = program(size);
        return new Trial(Cells.onNewHeap(heap -> run.applyAsLong(PackedCode.pack(heap, program))), 0);
    }

    private static Trial peer(Peer peer, int size) {
        MemorySegment listing = listing(size);
        return peer.trial("machine", "run", listing, listing.byteSize() / 16);
    }

    private static MemorySegment listing(int size) {
        return MemorySegment.ofArray(Listing.of(program(size)));
    }

    /** Adds up the numbers to 100, once for each 100 calls. */
    private static Code program(int calls) {
        return code(total(calls / INNER_CALLS, total(INNER_CALLS, List.of(new Search(0)))));
    }

    /** {@code (let rec f n = if n = 0 then 0 else term + f (n - 1)) count} */
    private static List<Instruction> total(int count, List<Instruction> term) {
        List<Instruction> step = new ArrayList<>(term);
        step.addAll(List.of(
                new Push(),
                new Search(0),
                new Push(),
                new Load(1),
                new Compute(Operator.SUBTRACT),
                new Push(),
                new Search(1),
                new Apply(),
                new Compute(Operator.ADD)));
        Code body = code(List.of(new Search(0), new Instruction.Test(code(List.of(new Load(0))), code(step))));
        return List.of(new Load(count), new Push(), new Instruction.Recursive(body), new Apply());
    }

    private static Code code(List<Instruction> instructions) {
        Code code = new Code.End();
        for (Instruction instruction : instructions.reversed()) {
            code = new Code.Next(instruction, code);
        }
        return code;
    }
}
