package dev.inlay.benchmarks;

import dev.inlay.benchmarks.harness.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What JMH found for one trial. Each figure is for one unit of the workload.
 *
 * @param nanos of the best iteration, as noise only ever adds time
 * @param allocated on the Java heap
 */
record Measurement(String contender, long checksum, double nanos, double bytes, double allocated) {
    private static final TimeValue ITERATION = TimeValue.milliseconds(200);

    /** JMH and JOL use {@code sun.misc.Unsafe}, and JDK 24 and later warn of that. */
    private static final String[] QUIET =
            Runtime.version().feature() < 24 ? new String[0] : new String[] {"--sun-misc-unsafe-memory-access=allow"};

    static Measurement take(Workload workload, String contender, int size) throws IOException, RunnerException {
        boolean isSlow = workload.isSlow() && size >= workload.large();
        boolean isHuge = isSlow && size > workload.large();
        Path receipt = Files.createTempFile("trial", ".txt");
        try {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(TrialBenchmark.class.getName())
                            .param("workload", workload.name())
                            .param("contender", contender)
                            .param("size", String.valueOf(size))
                            .param("receipt", receipt.toString())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.NANOSECONDS)
                            .forks(1)
                            .warmupIterations(isSlow ? 0 : 4)
                            .warmupTime(ITERATION)
                            .measurementIterations(isHuge ? 1 : 3)
                            .measurementTime(ITERATION)
                            .jvmArgs(
                                    "-Xms1g",
                                    // Or a contender that allocates would pay for the first touch of the Java heap.
                                    "-XX:+AlwaysPreTouch",
                                    "-Xmx12g",
                                    "--enable-native-access=ALL-UNNAMED",
                                    "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                                    "-Dagrona.disable.bounds.checks=true")
                            .jvmArgsAppend(QUIET)
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            List<String> lines = Files.readAllLines(receipt);
            double allocated = Objects.requireNonNull(
                            result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getStatistics()
                    .getMin();
            return new Measurement(
                    contender,
                    Long.parseLong(lines.get(0)),
                    result.getPrimaryResult().getStatistics().getMin() / size,
                    Double.parseDouble(lines.get(1)) / size,
                    allocated / size);
        } finally {
            Files.delete(receipt);
        }
    }
}
