package dev.inlay.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A program that a test runs. Where it is missing the test is skipped with the reason, except under {@code CI=true}:
 * there it fails, so that a green build means that everything ran.
 */
public record Tool(Path executable) {
    private static final int PATIENCE_MINUTES = 5;

    /** How a run ended, and what it printed. */
    public record Outcome(int status, String out, String err) {}

    /** The program of this name on the {@code PATH}. */
    public static Tool require(String name) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .map(Tool::new)
                .orElseGet(() -> new Tool(missing(name + " is not on the PATH")));
    }

    /** A file that the Debian package {@code installedBy} brings. */
    public static Path requireFile(String file, String installedBy) {
        Path path = Path.of(file);
        return Files.exists(path) ? path : missing(file + " is missing; the package " + installedBy + " has it");
    }

    /** The launcher of the JVM that runs the tests. */
    public static Tool java() {
        return new Tool(Path.of(System.getProperty("java.home"), "bin", "java"));
    }

    private static Path missing(String reason) {
        return Boolean.parseBoolean(System.getenv("CI")) ? fail(reason) : abort(reason);
    }

    /** Runs it in {@code folder} and gives its standard output. The test fails unless the status is 0. */
    public String run(Path folder, Object... arguments) {
        Outcome outcome = attempt(folder, arguments);
        assertEquals(0, outcome.status(), () -> executable + " failed:\n" + outcome.out() + outcome.err());
        return outcome.out();
    }

    /** Runs it in {@code folder}, whatever comes of it. */
    public Outcome attempt(Path folder, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(executable.toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        try {
            Path out = Files.createTempFile("tool", ".out");
            Path err = Files.createTempFile("tool", ".err");
            try {
                ProcessBuilder builder = new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile());
                builder.environment().put("LC_ALL", "C.UTF-8");
                return new Outcome(await(builder.start()), text(out), text(err));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            return process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)
                    ? process.exitValue()
                    : fail(executable + " did not end");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return fail("interrupted while " + executable + " ran", e);
        } finally {
            process.destroyForcibly();
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
