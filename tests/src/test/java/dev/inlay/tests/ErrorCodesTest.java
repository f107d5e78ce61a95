package dev.inlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No code goes without a section of the manual, or without a program that gets it. */
final class ErrorCodesTest {
    /** No source file alone can cause these, so tests that set up a build have them. */
    private static final Set<ErrorCode> OF_THE_BUILD =
            Set.of(ErrorCode.NEEDS_JAVAC, ErrorCode.NATIVE_BUILD, ErrorCode.BAD_OPTION, ErrorCode.INTERNAL);

    @Test
    void theManualHasASectionForEachCodeAndNoOther() throws IOException {
        assertEquals(
                Stream.of(ErrorCode.values())
                        .map(code -> "### " + code)
                        .sorted()
                        .toList(),
                Files.readAllLines(Path.of("../docs/errors.md")).stream()
                        .filter(line -> line.startsWith("### "))
                        .sorted()
                        .toList());
    }

    @Test
    void someFixtureGetsEachCode() throws IOException {
        List<String> fixtures;
        try (Stream<Path> files = Files.walk(Path.of("fixtures", "refuse"))) {
            fixtures = files.filter(Files::isRegularFile)
                    .map(file -> Source.read(file).text())
                    .toList();
        }
        assertEquals(
                List.of(),
                Stream.of(ErrorCode.values())
                        .filter(code -> !OF_THE_BUILD.contains(code))
                        .filter(code -> fixtures.stream().noneMatch(text -> text.contains("// error: " + code)))
                        .toList());
    }

    @Test
    void aKernelNeedsJavac(@TempDir Path folder) throws IOException {
        Source kernel =
                Source.inPackage("eclipse", "@Kernel final class Twice { static int of(int n) { return 2 * n; } }");
        Path file = Files.writeString(folder.resolve("Twice.java"), kernel.text());
        JavaCompiler ecj = new EclipseCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                ecj.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocation(StandardLocation.CLASS_PATH, Javac.classPath());
            JavaCompiler.CompilationTask task = ecj.getTask(
                    new StringWriter(),
                    files,
                    diagnostics,
                    List.of("-source", "22", "-target", "22", "-nowarn", "-d", folder.toString()),
                    null,
                    files.getJavaFileObjects(file.toFile()));
            task.setProcessors(List.of(Javac.processor()));
            assertFalse(task.call());
        }
        List<String> messages = diagnostics.getDiagnostics().stream()
                .map(error -> error.getMessage(Locale.ROOT))
                .toList();
        assertTrue(
                messages.stream().anyMatch(message -> message.matches("\\[NEEDS_JAVAC] .*Twice.*")),
                messages::toString);
    }
}
