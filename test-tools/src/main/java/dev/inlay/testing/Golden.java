package dev.inlay.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file that holds what a test must produce. {@code -Dgoldens=write} makes all such files anew. */
public final class Golden {
    private Golden() {}

    /** The file must have these lines. A failure shows the first that differs. */
    public static void assertMatches(Path file, String text) {
        try {
            if ("write".equals(System.getProperty("goldens"))) {
                Files.createDirectories(file.toAbsolutePath().getParent());
                Files.writeString(file, text);
            }
            List<String> expected = Files.readAllLines(file);
            List<String> actual = text.lines().toList();
            for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
                assertEquals(lineOf(expected, i), lineOf(actual, i), file + ":" + (i + 1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String lineOf(List<String> lines, int index) {
        return index < lines.size() ? lines.get(index) : "(the end)";
    }
}
