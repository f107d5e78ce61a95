package dev.inlay.benchmarks.measure;

import dev.inlay.runtime.Heap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Saves, opens and reads an array and a tree, first of 5 kB and then of 5 GB. Give it {@code -Xmx256m}. It needs 5 GB of
 * room in the temporary folder, and 9 GB of memory outside the Java heap.
 */
public final class LargeFiles {
    private static final int TRUSTED_ROUNDS = 2_000;

    private interface Job {
        void run() throws IOException;
    }

    private LargeFiles() {}

    /**
     * Measures and prints.
     *
     * @param args {@code array} or {@code tree}, to measure only that
     */
    public static void main(String[] args) throws IOException {
        System.out.printf(
                Locale.ROOT, "Java heap: %d MiB%n", Runtime.getRuntime().maxMemory() >> 20);
        List<String> parts = args.length == 0 ? List.of("array", "tree") : List.of(args);
        Path file = Files.createTempFile("large", ".inlay");
        try {
            for (long size : new long[] {5_000, 5_000_000_000L}) {
                if (parts.contains("array")) {
                    array(file, Math.ceilDiv(size, PackedLog_Reading.BYTES));
                    Files.delete(file);
                }
                if (parts.contains("tree")) {
                    tree(file, Math.ceilDiv(size, nodeBytes()));
                    Files.delete(file);
                }
            }
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static void array(Path file, long length) throws IOException {
        try (Heap heap = Heap.create()) {
            PackedLog_Reading.Array array = PackedLog_Reading.array(heap, length, reading(0));
            for (long i = 0; i < length; i++) {
                array.set(i, reading(i));
            }
            time("array: save", () -> array.save(file));
        }
        time("open", () -> PackedLog_Reading.Array.open(file).heap().close());
        time("read", () -> {
            PackedLog_Reading.Array array = PackedLog_Reading.Array.openTrusted(file);
            check(length, array.stream().mapToLong(PackedLog_Reading::time).sum());
            array.heap().close();
        });
        finish(file, () -> PackedLog_Reading.Array.openTrusted(file).heap().close());
    }

    private static void tree(Path file, long nodes) throws IOException {
        try (Heap heap = Heap.create()) {
            PackedLog log = log(heap, 0, nodes);
            time("tree:  save", () -> log.save(file));
        }
        time("open", () -> PackedLog.open(file).heap().close());
        time("read", () -> {
            PackedLog log = PackedLog.openTrusted(file);
            check(nodes, sum(log));
            log.heap().close();
        });
        finish(file, () -> PackedLog.openTrusted(file).heap().close());
    }

    private static long nodeBytes() {
        try (Heap heap = Heap.create()) {
            return log(heap, 0, 1).footprint() - PackedLog.BYTES;
        }
    }

    private static PackedLog_Reading reading(long time) {
        return PackedLog_Reading.of(time, time % 100, 0.5, -0.5, 9.81, 0.01);
    }

    private static PackedLog log(Heap heap, long from, long to) {
        long middle = (from + to) / 2;
        return from == to
                ? PackedLog.gap(heap)
                : PackedLog.span(heap, reading(middle), log(heap, from, middle), log(heap, middle + 1, to));
    }

    private static long sum(PackedLog log) {
        return log.variant() instanceof PackedLog.Span span
                ? span.reading().time() + sum(span.before()) + sum(span.after())
                : 0;
    }

    private static void check(long count, long sum) {
        if (sum != count * (count - 1) / 2) {
            throw new AssertionError("the times of " + count + " readings add up to " + sum);
        }
    }

    private static void time(String name, Job job) throws IOException {
        System.out.printf(Locale.ROOT, "%s %5.1f s, ", name, nanos(job) / 1e9);
    }

    private static void finish(Path file, Job openTrusted) throws IOException {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < TRUSTED_ROUNDS; round++) {
            best = Math.min(best, nanos(openTrusted));
        }
        System.out.printf(Locale.ROOT, "openTrusted %3.0f us, %,d bytes%n", best / 1e3, Files.size(file));
    }

    private static long nanos(Job job) throws IOException {
        long start = System.nanoTime();
        job.run();
        return System.nanoTime() - start;
    }
}
