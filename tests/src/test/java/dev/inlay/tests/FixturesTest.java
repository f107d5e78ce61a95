package dev.inlay.tests;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Refusals;
import dev.inlay.tests.harness.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Adding a test is adding a file to {@code fixtures/run/TOPIC/} or {@code fixtures/refuse/TOPIC/}. Each file has a
 * package of its own, and the files of a topic share one run of the compiler. {@code -Dfixtures=REGEX} picks files by
 * their path.
 */
class FixturesTest {
    private static final Pattern PICKED = Pattern.compile(System.getProperty("fixtures", ""));

    /** Each must compile with no warning, and its {@code Main.main} must return. */
    @TestFactory
    Stream<DynamicTest> run() throws IOException {
        return topics("run").entrySet().stream().flatMap(topic -> {
            Build shared = Javac.strict().compile(topic.getValue());
            Stream<DynamicTest> each = topic.getValue().stream()
                    .map(source -> dynamicTest(topic.getKey() + "/" + source.name(), () -> {
                        // A file that breaks the shared build must not hide how the others fare.
                        Build build =
                                shared.succeeded() ? shared : Javac.strict().compile(source);
                        build.run(source.qualify("Main"));
                    }));
            return Stream.concat(Stream.of(dynamicTest(topic.getKey(), shared::orFail)), each);
        });
    }

    /** Each must get the errors that it marks (see {@link Refusals}), and no other. */
    @TestFactory
    Stream<DynamicTest> refuse() throws IOException {
        return topics("refuse").entrySet().stream().flatMap(topic -> {
            List<Source> sources = topic.getValue();
            Refusals refusals = Refusals.of(sources);
            Stream<DynamicTest> each = sources.stream()
                    .map(source -> dynamicTest(topic.getKey() + "/" + source.name(), () -> refusals.check(source)));
            return Stream.concat(Stream.of(dynamicTest(topic.getKey(), () -> refusals.checkAllLieIn(sources))), each);
        });
    }

    private static Map<String, List<Source>> topics(String kind) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("fixtures"))) {
            return files.filter(file -> file.startsWith(Path.of("fixtures", kind)))
                    .filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> PICKED.matcher(file.toString()).find())
                    .sorted()
                    .collect(Collectors.groupingBy(
                            file -> file.getParent().getFileName().toString(),
                            TreeMap::new,
                            Collectors.mapping(Source::read, Collectors.toList())));
        }
    }
}
