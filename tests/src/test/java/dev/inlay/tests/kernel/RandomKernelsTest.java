package dev.inlay.tests.kernel;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Random kernels agree on records, in Java and in native code. {@code -Dkernels=N -Dseed=FIRST} runs others. */
class RandomKernelsTest {
    private static final long FIRST = Long.getLong("seed", 30);
    private static final long COUNT = Long.getLong("kernels", 40);

    /** How many seeds in a row share a choice of layouts and a class, and how many share a library. */
    private static final long GROUP = 50;

    private static final long BATCH = 500;

    /** More than two of the blocks that a scan is run in. */
    private static final int LONG_ARRAY = 2500;

    @TestFactory
    Stream<DynamicTest> agree() {
        List<String> types = new ArrayList<>(List.of(World.TYPES));
        LongStream.range(FIRST, FIRST + COUNT)
                .mapToObj(seed -> world(seed / GROUP).layouts())
                .distinct()
                .forEach(types::add);
        Path library = Javac.strict()
                .compile(Source.inPackage("random", String.join("", types)))
                .orFail()
                .output();
        // Each batch is compiled only once the tests of the one before have run.
        return LongStream.iterate(FIRST, seed -> seed < FIRST + COUNT, seed -> seed + BATCH)
                .mapToObj(first -> batch(library, first, Math.min(first + BATCH, FIRST + COUNT)))
                .flatMap(List::stream);
    }

    private static List<DynamicTest> batch(Path library, long first, long end) {
        Map<Long, List<Long>> groups =
                LongStream.range(first, end).boxed().collect(groupingBy(seed -> seed / GROUP, TreeMap::new, toList()));
        List<String> parts = new ArrayList<>();
        groups.forEach((group, seeds) -> parts.add(world(group)
                .kernelClass(
                        "K" + group,
                        seeds.stream().map(RandomKernelsTest::kernel).collect(joining()))));
        Build build = Javac.strict()
                .withLibrary(library)
                .withOptions("-Xlint:-cast,-divzero,-fallthrough,-lossy-conversions")
                .compile(Source.inPackage("random", String.join("", parts)));
        if (!build.succeeded()) {
            return List.of(DynamicTest.dynamicTest("seeds from " + first, build::orFail));
        }
        return LongStream.range(first, end)
                .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> check(build, seed)))
                .toList();
    }

    private static World world(long group) {
        return World.ALL.get((int) (group % World.ALL.size()));
    }

    private static boolean isScan(long seed) {
        return seed % 10 == 0;
    }

    private static String kernel(long seed) {
        return isScan(seed) ? RandomKernel.scan(seed) : RandomKernel.any(seed);
    }

    /** javac 25 gives a few kernels, such as that of seed 3769, a bad stack map, with or without a processor. */
    private static Class<?> specification(Build build, long seed) throws ClassNotFoundException {
        Class<?> kernel = build.load("random.K" + seed / GROUP);
        try {
            return Class.forName(kernel.getName(), true, kernel.getClassLoader());
        } catch (VerifyError _) {
            return abort("the JVM refuses what javac made of the kernel's own class");
        }
    }

    private static void check(Build build, long seed) throws ReflectiveOperationException {
        Method values = build.load("random.Values").getDeclaredMethod("all");
        values.setAccessible(true);
        Agreement agreement = Agreement.of(specification(build, seed))
                .with((Object[]) values.invoke(null))
                .calls(isScan(seed) ? 10 : 20)
                .arraysBelow(isScan(seed) ? LONG_ARRAY : 20);
        try {
            agreement.check(RandomKernel.nameOf(seed));
        } catch (AssertionError e) {
            throw new AssertionError(kernel(seed) + "for " + world(seed / GROUP).name() + ": " + e.getMessage(), e);
        }
    }
}
