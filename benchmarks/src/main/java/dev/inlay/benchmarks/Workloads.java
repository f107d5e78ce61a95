package dev.inlay.benchmarks;

import dev.inlay.benchmarks.columns.Columns;
import dev.inlay.benchmarks.conversion.Conversion;
import dev.inlay.benchmarks.harness.Workload;
import dev.inlay.benchmarks.machine.Machines;
import dev.inlay.benchmarks.scan.Scans;
import dev.inlay.benchmarks.tree.TreeJobs;
import java.util.List;
import java.util.Optional;

/** Every workload, in the order of the report. */
final class Workloads {
    static final List<Workload> ALL = List.of(
            Scans.shuffled(),
            Scans.realCode(),
            Scans.wholeInstructionSet(),
            Columns.workload(),
            TreeJobs.insert(),
            TreeJobs.lookup(),
            TreeJobs.sum(),
            Machines.workload(),
            Strategies.patricia(),
            Strategies.unionFind(),
            Conversion.workload());

    private Workloads() {}

    static Optional<Workload> named(String name) {
        return ALL.stream().filter(workload -> workload.name().equals(name)).findFirst();
    }
}
