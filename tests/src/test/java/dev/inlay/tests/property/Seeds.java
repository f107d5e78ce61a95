package dev.inlay.tests.property;

import dev.inlay.tests.harness.Source;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** Which seeds to try: {@code -Dseeds=COUNT} of them from {@code -Dseed=FIRST}, or just that one. */
final class Seeds {
    private Seeds() {}

    /** The seeds in batches, each for one run of the compiler. The first is all that a plain run tries. */
    static Stream<List<Long>> batches(int size) {
        long first = Long.getLong("seed", 0);
        long end = first + Long.getLong("seeds", Long.getLong("seed") == null ? size : 1);
        return LongStream.iterate(first, start -> start < end, start -> start + size)
                .mapToObj(start -> LongStream.range(start, Math.min(end, start + size))
                        .boxed()
                        .toList());
    }

    /** A test whose failure shows the seed and the source. */
    static DynamicTest test(String name, Source source, Executable body) {
        return DynamicTest.dynamicTest(name, () -> {
            try {
                body.execute();
            } catch (AssertionError e) {
                throw new AssertionError(name + ": " + e.getMessage() + "\n" + source.text(), e.getCause());
            }
        });
    }
}
