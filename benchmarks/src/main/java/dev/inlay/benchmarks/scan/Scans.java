package dev.inlay.benchmarks.scan;

import dev.inlay.benchmarks.harness.Memories;
import dev.inlay.benchmarks.harness.Peer;
import dev.inlay.benchmarks.harness.Trial;
import dev.inlay.benchmarks.harness.Workload;
import dev.inlay.samples.riscv.BadFileException;
import dev.inlay.samples.riscv.Compress;
import dev.inlay.samples.riscv.Elf;
import dev.inlay.samples.riscv.Insn;
import dev.inlay.samples.riscv.NativeCompress;
import dev.inlay.samples.riscv.PackedCompress;
import dev.inlay.samples.riscv.PackedInsn;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The workloads, and their inputs. */
public final class Scans {
    private static final String REAL_CODE = System.getProperty("riscv.elf", "/usr/riscv64-linux-gnu/lib/libc.so.6");
    private static final int SMALL = 4_000;
    private static final int LARGE = 10_000_000;

    private Scans() {}

    /** Four kinds in random order, which no branch predictor learns at the large sizes. */
    public static Workload shuffled() {
        return scan("scan", size -> {
            int[] tags = {0x33, 0x13, 0x2023, 0x6f};
            int[] operands = {0x01ff8f80, 0xffff8f80, 0xffff8f80, 0xffffff80};
            SplittableRandom random = new SplittableRandom(1);
            return random.ints(size, 0, 4)
                    .map(kind -> tags[kind] | (random.nextInt() & operands[kind]))
                    .toArray();
        });
    }

    /** The 32-bit instructions of a C library, over and over. */
    public static Workload realCode() {
        return scan("scan-libc", Scans::library);
    }

    /** The sample's own predicate, which has 23 cases over all of RV64IM. */
    public static Workload wholeInstructionSet() {
        return Workload.of("scan-rv64im", "word", SMALL, LARGE)
                .with("records", size -> {
                    Insn[] code =
                            instructions(size).stream().map(PackedInsn::unpack).toArray(Insn[]::new);
                    return new Trial(() -> Compress.count(code), sizeOf(code));
                })
                .with("Inlay kernel, Java", size -> over(instructions(size), size, PackedCompress::count))
                .with("Inlay kernel, native", size -> over(instructions(size), size, NativeCompress::count));
    }

    private static Workload scan(String name, IntFunction<int[]> input) {
        IntFunction<MemorySegment> words = size -> MemorySegment.ofArray(input.apply(size));
        IntFunction<MemorySegment> segment = size -> Memories.offHeap(words.apply(size));
        IntFunction<PackedOp.Array> array = size -> PackedOp.array(segment.apply(size));
        return Workload.of(name, "word", SMALL, LARGE)
                .with("records", size -> {
                    Op[] code = array.apply(size).stream().map(PackedOp::unpack).toArray(Op[]::new);
                    return new Trial(() -> Counts.count(code), sizeOf(code));
                })
                .with("masks, switch", size -> over(segment.apply(size), size, ByMasks::withSwitch))
                .with("masks, branch-free", size -> over(segment.apply(size), size, ByMasks::branchFree))
                .with("FlatBuffers", size -> BySerializers.flatBuffers(input.apply(size)))
                .with("SBE", size -> BySerializers.sbe(input.apply(size)))
                .with("Inlay accessors", size -> over(array.apply(size), size, ByHandles::accessors))
                .with("Inlay matcher", size -> over(array.apply(size), size, ByHandles::matcher))
                .with("Inlay kernel, Java", size -> over(array.apply(size), size, PackedCounts::count))
                .with("Inlay kernel, native", size -> over(array.apply(size), size, NativeCounts::count))
                .with("Rust, match", size -> Peer.RUST.trial("scan", "count", words.apply(size), size))
                .with("C, switch", size -> Peer.C.trial("scan", "with_switch", words.apply(size), size))
                .with("C, branch-free", size -> Peer.C.trial("scan", "branch_free", words.apply(size), size))
                .with(
                        "bare read",
                        size -> Memories.bareRead(4L * size, over(words.apply(size), size, ByMasks::withSwitch)));
    }

    private static <T> Trial over(T code, int size, ToLongFunction<T> count) {
        return new Trial(() -> count.applyAsLong(code), 4L * size);
    }

    private static long sizeOf(Object[] code) {
        return Memories.sizeOf(code)
                + Arrays.stream(code).mapToLong(Memories::sizeOf).sum();
    }

    private static PackedInsn.Array instructions(int size) {
        return PackedInsn.array(Memories.offHeap(MemorySegment.ofArray(library(size))));
    }

    private static int[] library(int size) {
        try {
            int[] words = Elf.text(Path.of(REAL_CODE)).instructions().stream()
                    .mapToInt(insn -> (int) insn.bits())
                    .toArray();
            return IntStream.range(0, size).map(i -> words[i % words.length]).toArray();
        } catch (IOException | BadFileException failure) {
            throw new IllegalStateException(
                    "cannot read " + REAL_CODE + ", of the Debian package libc6-riscv64-cross", failure);
        }
    }
}
