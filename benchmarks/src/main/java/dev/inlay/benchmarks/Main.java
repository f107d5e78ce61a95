package dev.inlay.benchmarks;

import dev.inlay.benchmarks.harness.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.openjdk.jmh.runner.RunnerException;

/** Measures workloads, prints a Markdown table for each, and draws the large size in {@code benchmarks.svg}. */
public final class Main {
    private static final List<String> MODES = List.of("quick", "large", "full");

    /** What fits in five minutes. */
    private static final List<String> QUICK =
            List.of("scan", "columns", "insert", "lookup", "sum", "machine", "conversion");

    private Main() {}

    public static void main(String[] args) throws IOException {
        String mode = args.length == 0 ? "quick" : args[0];
        List<String> all = Workloads.ALL.stream().map(Workload::name).toList();
        List<String> names =
                args.length > 1 ? List.of(args).subList(1, args.length) : mode.equals("quick") ? QUICK : all;
        if (!MODES.contains(mode) || !all.containsAll(names)) {
            System.err.println("Usage: bin/bench [" + String.join("|", MODES) + "] [" + String.join("|", all) + "]...");
            System.exit(2);
        }
        List<Table> tables = new ArrayList<>();
        for (String name : names) {
            Workload workload = Workloads.named(name).orElseThrow();
            Map<Integer, List<Measurement>> sizes = new TreeMap<>();
            for (int size : mode.equals("full")
                    ? List.of(workload.small(), workload.large(), 10 * workload.large())
                    : List.of(workload.large())) {
                sizes.put(size, measure(workload, size));
            }
            tables.add(new Table(workload, sizes));
            System.out.println(tables.getLast().markdown());
        }
        Path chart = Files.writeString(Path.of("benchmarks.svg").toAbsolutePath(), Chart.of(tables));
        System.out.println("The chart is " + chart);
    }

    /** A contender that cannot run here is left out with its reason. One with a wrong result ends the run. */
    private static List<Measurement> measure(Workload workload, int size) throws IOException {
        List<Measurement> found = new ArrayList<>();
        for (String contender : workload.contenders().keySet()) {
            try {
                found.add(Measurement.take(workload, contender, size));
            } catch (RunnerException failure) {
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                System.err.println(
                        workload.name() + ", " + contender + ", left out: " + Arrays.toString(cause.getSuppressed()));
                if (found.isEmpty()) {
                    break;
                }
            }
            if (found.getLast().checksum() != found.getFirst().checksum()) {
                throw new IllegalStateException(
                        workload.name() + ": " + found.getLast() + " disagrees with " + found.getFirst());
            }
        }
        return found;
    }
}
