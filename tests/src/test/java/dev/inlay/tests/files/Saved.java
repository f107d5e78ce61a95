package dev.inlay.tests.files;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The program in {@code fixtures/files/}, compiled once for all the tests of this package. */
final class Saved {
    static final Path FOLDER = Path.of("fixtures", "files").toAbsolutePath();

    static final Build BUILD = Javac.strict()
            .compile(Stream.of("layouts", "kernels", "saver")
                    .map(name -> Source.read(FOLDER.resolve(name + ".java")))
                    .toList())
            .orFail();

    static final List<Subject> SUBJECTS = Subject.all(BUILD.load("saved.Values").getClassLoader());

    private Saved() {}

    /** For another JVM that runs the program, and needs the jars of these classes too. */
    static String classPath(Class<?>... more) {
        return Stream.of(
                        Stream.of(BUILD.output()),
                        Javac.classPath().stream(),
                        Stream.of(more).map(Javac::home))
                .flatMap(entries -> entries.map(Object::toString))
                .collect(joining(File.pathSeparator));
    }
}
