package dev.inlay.benchmarks.measure;

import com.sun.management.ThreadMXBean;
import dev.inlay.runtime.Heap;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Shows that each operation on a graph costs in step with the blocks that it reaches. For each size, by default 1 and 10
 * million blocks, it prints the best of a few runs: the thread's CPU time and the Java memory that it allocates, for one
 * block. Give it {@code -Xmx4g}.
 */
public final class GraphCosts {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final Fork TIP = new Fork.Tip();
    private static final int ROUNDS = 3;
    private static final int BLOCK_BYTES = 24;

    /** Smaller graphs are gone over several times in a run, until this many blocks are done. Larger ones get one run. */
    private static final int LEAST_WORK = 1_000_000;

    private enum Shape {
        TREE(GraphCosts::tree),
        LIST(blocks -> chain(blocks, false)),
        SHARED(blocks -> chain(blocks, true));

        @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
        private final IntFunction<Fork> maker;

        Shape(IntFunction<Fork> maker) {
            this.maker = maker;
        }
    }

    private GraphCosts() {}

    /**
     * Measures and prints.
     *
     * @param args the sizes in blocks
     */
    public static void main(String[] args) {
        String[] sizes = args.length == 0 ? new String[] {"1000000", "10000000"} : args;
        System.out.println("ns and bytes for a block");
        for (Shape shape : Shape.values()) {
            for (String size : sizes) {
                measure(shape, Integer.parseInt(size));
            }
        }
    }

    private static void measure(Shape shape, int blocks) {
        Fork plain = shape.maker.apply(blocks);
        long bytes = PackedFork.BYTES + (long) blocks * BLOCK_BYTES;
        try (Heap heap = Heap.create()) {
            PackedFork packed = PackedFork.pack(heap, plain);
            PackedFork copy = packed.copyTo(heap);
            int hash = copy.hashCode();
            Map<String, BooleanSupplier> operations = new LinkedHashMap<>();
            operations.put("pack", () -> fills(bytes, target -> PackedFork.pack(target, plain)));
            operations.put("unpack", () -> packed.unpack() instanceof Fork.Node node && node.value() == blocks);
            operations.put("copyTo", () -> fills(bytes, packed::copyTo));
            operations.put("footprint", () -> packed.footprint() == bytes);
            operations.put("verify", () -> packed.verify().isNode());
            operations.put("hashCode", () -> packed.hashCode() == hash);
            operations.put("equals", () -> packed.equals(copy));
            System.out.printf(Locale.ROOT, "%-6s %,10d", shape, blocks);
            operations.forEach((name, operation) -> print(name, operation, blocks));
            System.out.println();
        }
    }

    private static void print(String name, BooleanSupplier operation, int blocks) {
        int repeats = Math.ceilDiv(LEAST_WORK, blocks);
        long time = Long.MAX_VALUE;
        long memory = Long.MAX_VALUE;
        for (int round = 0; round < (blocks > LEAST_WORK ? 1 : ROUNDS); round++) {
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            long start = THREADS.getCurrentThreadCpuTime();
            for (int i = 0; i < repeats; i++) {
                if (!operation.getAsBoolean()) {
                    throw new AssertionError(name + " gave a wrong result");
                }
            }
            time = Math.min(time, THREADS.getCurrentThreadCpuTime() - start);
            memory = Math.min(memory, THREADS.getCurrentThreadAllocatedBytes() - allocated);
        }
        double done = (double) repeats * blocks;
        System.out.printf(Locale.ROOT, " | %s %4.0f %4.0f", name, time / done, memory / done);
    }

    private static boolean fills(long bytes, Function<Heap, PackedFork> builder) {
        try (Heap target = Heap.create()) {
            return builder.apply(target).isNode() && target.used() == bytes;
        }
    }

    private static Fork tree(int blocks) {
        return blocks == 0 ? TIP : new Fork.Node(blocks, tree(blocks / 2), tree((blocks - 1) / 2));
    }

    private static Fork chain(int blocks, boolean isShared) {
        Fork chain = TIP;
        for (int i = 1; i <= blocks; i++) {
            chain = new Fork.Node(i, isShared ? chain : TIP, chain);
        }
        return chain;
    }
}
