package dev.inlay.benchmarks.measure;

import dev.inlay.runtime.Heap;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * How fast large trees are verified, in megabytes for a second of the thread's CPU time, at the best of five runs. All the
 * trees pass through one JVM, as they would in a program with several layouts.
 */
public final class VerifySpeed {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int NODES = 8_000_000;
    private static final int ROUNDS = 5;

    private interface Job {
        void run() throws IOException;
    }

    private interface Saver {
        void save(Path file) throws IOException;
    }

    private interface Opener {
        Heap open(Path file) throws IOException;
    }

    private VerifySpeed() {}

    /**
     * Measures and prints.
     *
     * @param args none
     */
    public static void main(String[] args) throws IOException {
        try (Heap heap = Heap.create()) {
            PackedFork tree = fork(heap, 0, NODES);
            measure(
                    "24-byte nodes",
                    tree::verify,
                    tree::save,
                    file -> PackedFork.open(file).heap());
        }
        try (Heap heap = Heap.create()) {
            PackedIndex tree = index(heap, 0, NODES);
            measure(
                    "16-byte nodes",
                    tree::verify,
                    tree::save,
                    file -> PackedIndex.open(file).heap());
        }
        try (Heap heap = Heap.create()) {
            PackedDocument tree = document(heap, 0, NODES / 2);
            measure(
                    "lists, strings",
                    tree::verify,
                    tree::save,
                    file -> PackedDocument.open(file).heap());
        }
    }

    private static void measure(String name, Job verify, Saver saver, Opener opener) throws IOException {
        Path file = Files.createTempFile("verify", ".inlay");
        try {
            double save = seconds(1, () -> saver.save(file));
            double size = Files.size(file) / 1e6;
            System.out.printf(
                    Locale.ROOT,
                    "%-15s %4.0f MB: verify %5.0f MB/s, open %5.0f MB/s, save %4.0f MB/s%n",
                    name,
                    size,
                    size / seconds(ROUNDS, verify),
                    size / seconds(ROUNDS, () -> opener.open(file).close()),
                    size / save);
        } finally {
            Files.delete(file);
        }
    }

    private static double seconds(int rounds, Job job) throws IOException {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            long start = THREADS.getCurrentThreadCpuTime();
            job.run();
            best = Math.min(best, THREADS.getCurrentThreadCpuTime() - start);
        }
        return best / 1e9;
    }

    private static PackedFork fork(Heap heap, int from, int to) {
        int middle = (from + to) / 2;
        return from == to
                ? PackedFork.tip(heap)
                : PackedFork.node(heap, middle, fork(heap, from, middle), fork(heap, middle + 1, to));
    }

    private static PackedIndex index(Heap heap, int from, int to) {
        int middle = (from + to) / 2;
        return from == to
                ? PackedIndex.none(heap)
                : PackedIndex.entry(
                        heap, middle % 2 == 0, middle, index(heap, from, middle), index(heap, middle + 1, to));
    }

    private static PackedDocument document(Heap heap, int from, int to) {
        int middle = (from + to) / 2;
        return from == to
                ? PackedDocument.real(heap, from)
                : PackedDocument.items(
                        heap,
                        List.of(
                                PackedDocument.text(heap, "the name of " + middle),
                                document(heap, from, middle),
                                document(heap, middle + 1, to)));
    }
}
