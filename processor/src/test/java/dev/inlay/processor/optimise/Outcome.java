package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Program;
import dev.inlay.runtime.Heap;
import dev.inlay.runtime.internal.Memory;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** All that can be seen of one run of a {@link RandomProgram}: how it ended, and hashes of what it left behind. */
record Outcome(String ending, int heap, int ints, int longs) {
    /** A way to run the entry. A fault is a {@code RuntimeException} with the fault's message. */
    interface Runner {
        Object run(List<Object> arguments);
    }

    static Outcome interpreted(Program program, long seed, int length) {
        return of(arguments -> Interpreter.call(program, RandomProgram.ENTRY, arguments), seed, length);
    }

    /** Runs on seeded inputs of about {@code length} elements. */
    static Outcome of(Runner runner, long seed, int length) {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        boolean isTame = random.nextBoolean();
        LongSupplier numbers = () -> isTame ? RandomExpressions.number(random) : random.nextLong();
        int[] ints = IntStream.generate(() -> (int) numbers.getAsLong())
                .limit(length)
                .toArray();
        long[] longs = LongStream.generate(numbers)
                .limit(length - random.nextInt(2) * 3L)
                .toArray();
        try (Heap heap = Heap.create()) {
            long start = Memory.allocate(heap, 8L * length, 8, Long.MAX_VALUE);
            for (int i = 0; i < length; i++) {
                Memory.store64(heap, start + 8L * i, numbers.getAsLong());
            }
            String ending;
            try {
                ending = "returns "
                        + runner.run(List.of(heap, ints, longs, numbers.getAsLong(), (int) numbers.getAsLong()));
            } catch (Interpreter.Failure | IllegalArgumentException fault) {
                ending = "fails with " + fault.getMessage();
            }
            byte[] bytes = Memory.segment(heap).asSlice(0, Memory.limit(heap)).toArray(ValueLayout.JAVA_BYTE);
            return new Outcome(ending, Arrays.hashCode(bytes), Arrays.hashCode(ints), Arrays.hashCode(longs));
        }
    }
}
