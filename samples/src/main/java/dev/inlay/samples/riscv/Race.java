package dev.inlay.samples.riscv;

import dev.inlay.runtime.Heap;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;

/** Times {@link Compress#count} on records, in packed Java and natively. */
final class Race {
    /** Short code is repeated up to this length, so that a clock can see the count. */
    private static final int LEAST_LENGTH = 1 << 20;

    private static final int ROUNDS = 30;

    private Race() {}

    static void run(List<Insn> program, PrintStream out) {
        int copies = Math.ceilDiv(LEAST_LENGTH, program.size());
        Insn[] records = Collections.nCopies(copies, program).stream()
                .flatMap(List::stream)
                .toArray(Insn[]::new);
        int expected = Compress.count(records);
        out.printf(Locale.ROOT, "%nTime to count them (the code %d times over, best of %d runs)%n", copies, ROUNDS);
        try (Heap heap = Heap.create()) {
            PackedInsn.Array packed = PackedInsn.array(heap, Arrays.asList(records));
            Map<String, IntSupplier> runners = new LinkedHashMap<>();
            runners.put("records", () -> Compress.count(records));
            runners.put("packed Java", () -> PackedCompress.count(packed));
            if (NativeCompress.isAvailable()) {
                runners.put("native", () -> NativeCompress.count(packed));
            }
            List<Long> times = new ArrayList<>();
            runners.forEach((name, runner) -> {
                times.add(bestTime(runner, expected));
                out.printf(
                        Locale.ROOT,
                        "  %-12s %6.2f ns an instruction %6.1fx%n",
                        name,
                        (double) times.getLast() / records.length,
                        (double) times.getFirst() / times.getLast());
            });
        }
        if (!NativeCompress.isAvailable()) {
            out.println("  native       its library does not load here");
        }
    }

    private static long bestTime(IntSupplier runner, int expected) {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            int count = runner.getAsInt();
            best = Math.min(best, System.nanoTime() - start);
            if (count != expected) {
                throw new IllegalStateException("counted " + count + " where the records give " + expected);
            }
        }
        return best;
    }
}
