package dev.inlay.benchmarks;

import dev.inlay.benchmarks.harness.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One trial in a JVM of its own, so that no contender spoils another's profile or heap. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class TrialBenchmark {
    @Param("")
    public String workload;

    @Param("")
    public String contender;

    @Param("0")
    public int size;

    /** Where the checksum and the bytes go, for {@link Measurement}. */
    @Param("")
    public String receipt;

    private Trial trial;
    private @Nullable Long checksum;

    @Setup
    public void prepare() {
        trial = Workloads.named(workload).orElseThrow().prepare(contender, size);
        // Objects are then where a long-lived program would have them.
        System.gc();
    }

    @Benchmark
    public long run() {
        long result = trial.work().getAsLong();
        if (checksum == null) {
            checksum = result;
        } else if (checksum != result) {
            throw new IllegalStateException(contender + " gave " + checksum + " and then " + result);
        }
        return result;
    }

    @TearDown
    public void report() throws IOException {
        Files.write(Path.of(receipt), List.of(String.valueOf(checksum), String.valueOf(trial.bytes())));
    }
}
