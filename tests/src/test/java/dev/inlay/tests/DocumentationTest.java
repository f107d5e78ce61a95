package dev.inlay.tests;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Refusals;
import dev.inlay.tests.harness.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The {@code java} blocks of a page are one program, which must compile. If it has a class {@code Main}, that must run;
 * if it marks errors as {@link Refusals} says, it must get them.
 */
class DocumentationTest {
    private static final Path ROOT = Path.of("..");

    @TestFactory
    List<DynamicTest> examples() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            String name = page.getFileName().toString();
            String code = javaBlocks(Files.readAllLines(page));
            if (!code.isBlank()) {
                String packageName = "docs." + name.toLowerCase(Locale.ROOT).replaceAll("\\W", "_");
                tests.add(dynamicTest(name, () -> check(Source.inPackage(packageName, code))));
            }
        }
        return tests;
    }

    private static void check(Source source) throws Throwable {
        if (Refusals.isMarked(source)) {
            Refusals refusals = Refusals.of(List.of(source));
            refusals.check(source);
            refusals.checkAllLieIn(List.of(source));
            return;
        }
        Build build = Javac.strict().compile(source).orFail();
        if (source.text().contains("class Main ")) {
            build.run(source.qualify("Main"));
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT, 2)) {
            return files.filter(file -> file.equals(ROOT.resolve("README.md")) || file.startsWith(ROOT.resolve("docs")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** The page with all else blanked, so that an error has the number of its line in the page. */
    private static String javaBlocks(List<String> lines) {
        StringBuilder code = new StringBuilder();
        boolean inside = false;
        for (String line : lines) {
            if (line.strip().startsWith("```")) {
                inside = line.strip().equals("```java");
            } else if (inside) {
                code.append(line);
            }
            code.append('\n');
        }
        return code.toString();
    }
}
