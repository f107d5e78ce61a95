package dev.inlay.tests.kernel;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.lang.reflect.Method;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Random kernels agree on records, in Java and in native code. {@code -Dkernels=N -Dseed=FIRST} runs others. */
class RandomKernelsTest {
    private static final long FIRST = Long.getLong("seed", 0);
    private static final long COUNT = Long.getLong("kernels", 24);
    private static final long BATCH = 100;

    @TestFactory
    Stream<DynamicTest> agree() {
        return LongStream.iterate(FIRST, seed -> seed < FIRST + COUNT, seed -> seed + BATCH)
                .boxed()
                .flatMap(first -> batch(first, Math.min(first + BATCH, FIRST + COUNT)));
    }

    private static Stream<DynamicTest> batch(long first, long end) {
        String kernels =
                LongStream.range(first, end).mapToObj(RandomKernel::write).collect(joining("\n"));
        Build build = Javac.strict()
                .withOptions("-Xlint:-cast,-divzero,-fallthrough,-lossy-conversions")
                .compile(Source.inPackage("random", Kind.DECLARATIONS + kernels));
        if (!build.succeeded()) {
            return Stream.of(DynamicTest.dynamicTest("seeds from " + first, build::orFail));
        }
        return LongStream.range(first, end)
                .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> check(build, seed)));
    }

    private static void check(Build build, long seed) throws ReflectiveOperationException {
        Method values = build.load("random.Values").getDeclaredMethod("all");
        values.setAccessible(true);
        try {
            Agreement.of(build.load("random.K" + seed))
                    .with((Object[]) values.invoke(null))
                    .calls(30)
                    .check();
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "\nin\n" + RandomKernel.write(seed), e);
        }
    }
}
