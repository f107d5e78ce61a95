package dev.inlay.tests.nativecode;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** Finds the programs in {@code fixtures/native/}. */
final class NativeFixtures {
    static final String LINUX = "linux-x86_64,linux-aarch64,linux-riscv64";
    static final String EVERY_TARGET = LINUX + ",macos-x86_64,macos-aarch64,windows-x86_64";

    private static Path tiny;

    private NativeFixtures() {}

    /** The output for {@code tiny/}, compiled once for every target. */
    static synchronized Path tiny() throws IOException {
        if (tiny == null) {
            tiny = Javac.strict()
                    .withOptions("-Ainlay.native.targets=" + EVERY_TARGET)
                    .compile(sources("tiny"))
                    .orFail()
                    .output();
        }
        return tiny;
    }

    /** The tests that run C programs or name a library's file are written for this one machine. */
    static void assumeLinuxOnX86() {
        assumeTrue(OS.LINUX.isCurrentOs() && System.getProperty("os.arch").equals("amd64"), "not Linux on x86-64");
    }

    /** Copies a tree of files into a folder, over what is there. */
    static Path copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Files.createDirectories(to.resolve(file).getParent());
            Files.copy(from.resolve(file), to.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
        return to;
    }

    /** The files of a tree, relative to its root. */
    static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .sorted()
                    .toList();
        }
    }

    static Path path(String name) {
        return Path.of("fixtures", "native", name).toAbsolutePath();
    }

    /** The Java files of a folder. */
    static List<Source> sources(String folder) throws IOException {
        return files(path(folder)).stream()
                .filter(file -> file.toString().endsWith(".java"))
                .map(file -> Source.read(path(folder).resolve(file)))
                .toList();
    }

    /** For another JVM: these classes, and what they were compiled against. */
    static String classPath(Path classes) {
        return Stream.concat(Stream.of(classes.toFile()), Javac.classPath().stream())
                .map(File::toString)
                .collect(joining(File.pathSeparator));
    }
}
