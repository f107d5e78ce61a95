package dev.inlay.tests.harness;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What one run of the compiler left behind, and a class loader for it. */
public final class Build {
    private final boolean succeeded;
    private final List<Diagnostic<? extends JavaFileObject>> diagnostics;
    private final Path output;
    private final ClassLoader loader;

    Build(
            boolean succeeded,
            List<Diagnostic<? extends JavaFileObject>> diagnostics,
            Path output,
            List<Path> libraries) {
        this.succeeded = succeeded;
        this.diagnostics = List.copyOf(diagnostics);
        this.output = output;
        URL[] path = Stream.concat(Stream.of(output), libraries.stream())
                .map(Build::url)
                .toArray(URL[]::new);
        this.loader = new URLClassLoader(path, Build.class.getClassLoader());
    }

    public boolean succeeded() {
        return succeeded;
    }

    public List<Diagnostic<? extends JavaFileObject>> diagnostics() {
        return diagnostics;
    }

    /** Fails the test, with the compiler's messages, unless the sources compiled. */
    public Build orFail() {
        assertTrue(
                succeeded,
                () -> diagnostics.stream()
                        .limit(20)
                        .map(Object::toString)
                        .collect(joining("\n", "", "\nin " + output)));
        return this;
    }

    /** The folder of the classes, the generated sources, the native libraries, and each source as {@code .txt}. */
    public Path output() {
        return output;
    }

    /** The source of a generated class, by its qualified name. */
    public String generatedSource(String className) {
        try {
            return Files.readString(output.resolve(className.replace('.', '/') + ".java"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Class<?> load(String className) {
        try {
            return orFail().loader.loadClass(className);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(output + " has no class " + className, e);
        }
    }

    /** Runs {@code main(String[])} of a class, which need not be public, and throws what that throws. */
    public void run(String className, String... arguments) throws Throwable {
        Method main = load(className).getDeclaredMethod("main", String[].class);
        main.setAccessible(true);
        try {
            main.invoke(null, (Object) arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
