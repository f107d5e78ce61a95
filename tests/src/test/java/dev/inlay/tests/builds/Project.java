package dev.inlay.tests.builds;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.annotations.Layout;
import dev.inlay.runtime.Heap;
import dev.inlay.tests.harness.Javac;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A user's project as files on disk, for the tests in which it matters how a compiler is run. */
record Project(Path folder) {
    /** What a compiler said, and whether it succeeded. */
    record Result(boolean succeeded, String said) {
        void orFail() {
            assertTrue(succeeded, said);
        }
    }

    Path classes() {
        return folder.resolve("classes");
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve("src").resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** The runtime, the annotations and these classes, with more before them. */
    String classPath(Path... more) throws IOException {
        return Stream.concat(
                        Stream.of(more),
                        Stream.of(
                                Files.createDirectories(classes()),
                                Javac.home(Heap.class).toPath(),
                                Javac.home(Layout.class).toPath()))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    Result javac(List<Path> files, Path... libraries) throws IOException {
        return compile(
                ToolProvider.getSystemJavaCompiler(),
                List.of(Javac.processor()),
                List.of("-cp", classPath(libraries)),
                files);
    }

    Result compile(JavaCompiler compiler, List<Processor> processors, List<String> options, List<Path> files)
            throws IOException {
        List<String> all = new ArrayList<>(List.of(
                "--release", "22", "-d", Files.createDirectories(classes()).toString()));
        all.addAll(options);
        StringWriter said = new StringWriter();
        try (StandardJavaFileManager manager =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            JavaCompiler.CompilationTask task =
                    compiler.getTask(said, manager, null, all, null, manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(processors);
            return new Result(task.call(), said.toString());
        }
    }

    /** The generated sources, by path. */
    Map<String, String> generated() throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes())) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                sources.put(classes().relativize(file).toString(), Files.readString(file));
            }
        }
        return sources;
    }
}
