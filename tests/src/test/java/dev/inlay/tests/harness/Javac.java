package dev.inlay.tests.harness;

import dev.inlay.annotations.Layout;
import dev.inlay.runtime.Heap;
import dev.inlay.testing.Expect;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Assertions;
import org.junit.platform.commons.JUnitException;
import org.opentest4j.AssertionFailedError;

/**
 * Compiles users' programs in this process, as a strict build would: every warning is an error. A program sees the
 * annotations, the runtime, JUnit's assertions, the test tools and the classes of this module.
 */
public final class Javac {
    static final List<String> STRICT =
            List.of("--release", "22", "-Xlint:all,-auxiliaryclass", "-Werror", "-Xmaxerrs", "10000", "-g");

    private final List<String> options;
    private final List<Path> libraries;

    private Javac(List<String> options, List<Path> libraries) {
        this.options = options;
        this.libraries = libraries;
    }

    public static Javac strict() {
        return new Javac(STRICT, List.of());
    }

    public Javac withOptions(String... more) {
        return new Javac(Stream.concat(options.stream(), Stream.of(more)).toList(), libraries);
    }

    /** Puts a jar, or the classes of an earlier build, on the class path. */
    public Javac withLibrary(Path library) {
        return new Javac(
                options, Stream.concat(libraries.stream(), Stream.of(library)).toList());
    }

    public Build compile(Source... sources) {
        return compile(List.of(sources));
    }

    /** Compiles the sources in one run. The build may have failed. */
    public Build compile(List<Source> sources) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
            Path output = Files.createTempDirectory(Files.createDirectories(Path.of("target", "builds")), "build")
                    .toAbsolutePath();
            for (Source source : sources) {
                Files.writeString(output.resolve(source.name().replace('/', '_') + ".txt"), source.text());
            }
            List<Path> classPath = new ArrayList<>(libraries);
            classPath().forEach(entry -> classPath.add(entry.toPath()));
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
            List<JavaFileObject> units =
                    sources.stream().map(Source::toFileObject).toList();
            JavaCompiler.CompilationTask task = compiler.getTask(null, files, diagnostics, options, null, units);
            task.setProcessors(List.of(processor()));
            boolean succeeded = task.call();
            return new Build(succeeded, diagnostics.getDiagnostics(), output, libraries);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A new Inlay processor, found as a compiler finds it. */
    public static Processor processor() {
        return ServiceLoader.load(Processor.class).stream()
                .filter(provider -> provider.type().getName().startsWith("dev.inlay.processor."))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the processor is not registered as a service"))
                .get();
    }

    /** What a program is compiled against. */
    public static List<File> classPath() {
        return Stream.of(
                        Layout.class,
                        Heap.class,
                        Expect.class,
                        Javac.class,
                        Assertions.class,
                        AssertionFailedError.class,
                        JUnitException.class,
                        API.class)
                .map(Javac::home)
                .toList();
    }

    /** The jar or folder that a class comes from. */
    public static File home(Class<?> type) {
        try {
            return new File(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
