package dev.inlay.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.inlay.benchmarks.harness.Workload;
import dev.inlay.testing.Tool;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Nothing is timed here. */
class ContendersTest {
    @TestFactory
    Stream<DynamicTest> allGiveTheSameResult() {
        return Workloads.ALL.stream().map(workload -> DynamicTest.dynamicTest(workload.name(), () -> agree(workload)));
    }

    private static void agree(Workload workload) {
        Tool.require("gcc");
        Tool.require("rustc");
        Tool.requireFile("/usr/riscv64-linux-gnu/lib/libc.so.6", "libc6-riscv64-cross");
        int size = 10 * workload.small();
        long expected =
                workload.contenders().firstEntry().getValue().apply(size).work().getAsLong();
        assertNotEquals(0, expected);
        workload.contenders()
                .forEach((name, contender) ->
                        assertEquals(expected, contender.apply(size).work().getAsLong(), name));
    }
}
