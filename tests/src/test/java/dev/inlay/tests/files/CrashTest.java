package dev.inlay.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.testing.Tool;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever stops a save, the old file is whole or the new one is. {@code -Dkills=N} kills more often. */
class CrashTest {
    private static final int KILLS = Integer.getInteger("kills", 16);
    private static final int LENGTH = 5_000;

    @TempDir
    Path folder;

    @Test
    void aKilledSaveLeavesAWholeFile() throws IOException, InterruptedException {
        Path file = folder.resolve("list");
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Process saver = new ProcessBuilder(saver(file))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (BufferedReader saves = saver.inputReader()) {
                int saved = Integer.parseInt(saves.readLine());
                long start = System.nanoTime();
                saved = Math.max(saved, Integer.parseInt(saves.readLine()));
                // Anywhere within the time that one save has just taken.
                LockSupport.parkNanos(random.nextLong(System.nanoTime() - start + 1));
                assertTrue(saver.toHandle().destroyForcibly());
                saver.waitFor();
                saved = saves.lines().mapToInt(Integer::parseInt).max().orElse(saved);

                int found = (int) Subject.call(Saved.BUILD.load("saved.Saver"), "lengthIn", file);
                assertTrue(found == saved || found == saved + 1, "after save " + saved + " the file has " + found);
            } finally {
                saver.destroyForcibly();
            }
        }
        assertTrue(files().size() > 1, "no draft is left, so no kill came in the middle of a save");
    }

    @Test
    void aSaveWithNoRoomLeavesTheOldFile() throws IOException {
        byte[] old = {1, 2, 3};
        Path file = Files.write(folder.resolve("list"), old);
        // 150 blocks of 512 bytes let the draft start, and stop it when it first grows.
        List<String> command = new ArrayList<>(List.of("-c", "ulimit -f 150 && exec \"$@\"", "sh"));
        command.addAll(saver(file));
        Tool.Outcome outcome = Tool.require("sh").attempt(folder, command.toArray());

        assertTrue(outcome.err().contains("java.io.IOException: File too large"), outcome.err());
        assertArrayEquals(old, Files.readAllBytes(file));
        assertEquals(List.of(file), files());
    }

    private static List<String> saver(Path file) {
        return List.of(
                Tool.java().executable().toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                Saved.classPath(),
                "saved.Saver",
                file.toString(),
                Integer.toString(LENGTH));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
