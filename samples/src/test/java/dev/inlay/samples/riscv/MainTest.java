package dev.inlay.samples.riscv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.testing.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private static final Path SHIPPED = Path.of("src/main/resources/dev/inlay/samples/riscv/primes.elf");

    @TempDir
    Path folder;

    @Test
    void surveysTheShippedProgram() {
        Tool.Outcome outcome = run();
        assertEquals(0, outcome.status(), outcome.err());
        for (String part :
                List.of(PackedInsn.describe(), "47 instructions", "remuw", "could be compressed", "packed Java")) {
            assertTrue(outcome.out().contains(part), part);
        }
        assertTrue(outcome.out().lines().anyMatch(line -> line.matches(" +native .* ns .*")), outcome.out());
    }

    @Test
    void theShippedProgramIsItsSource() throws Exception {
        Path built = new Binutils(folder).assemble("rv64im", Files.readAllLines(Path.of("src/main/riscv/primes.s")));
        assertEquals(
                Elf.text(built).instructions().stream().toList(),
                Main.shipped().instructions().stream().toList());
        assertTrue(Tool.require("qemu-riscv64").run(folder, built).startsWith("2\n3\n5\n7\n11\n"));
    }

    @Test
    void aWrongFileGetsOneLine() throws Exception {
        byte[] elf = Files.readAllBytes(SHIPPED);
        refused(folder.resolve("absent"), "does not exist");
        refused(folder, "is not a regular file");
        refused(file(new byte[0]), "is cut short: it ends before the end of its header");
        refused(file(new byte[] {'#', '!'}), "is not an ELF file");
        refused(
                file(Arrays.copyOf(elf, elf.length - 1)),
                "is cut short: it ends before the end of its table of sections");
        refused(file(with(elf, 18, 62)), "is for another machine, not for RISC-V");
        refused(file(with(elf, 4, 1)), "is for another machine: 32-bit RISC-V, not 64-bit");
    }

    @Test
    void damageIsRefusedOrHarmless() throws Exception {
        byte[] elf = Files.readAllBytes(SHIPPED);
        int refusals = 0;
        for (int at = 0; at < elf.length; at++) {
            for (byte[] damaged :
                    List.of(Arrays.copyOf(elf, at), with(elf, at, 0), with(elf, at, 0x7f), with(elf, at, 0xff))) {
                try {
                    assertTrue(Elf.text(MemorySegment.ofArray(damaged))
                                    .instructions()
                                    .byteSize()
                            < elf.length);
                } catch (BadFileException _) {
                    refusals++;
                }
            }
        }
        assertTrue(refusals > elf.length);
    }

    private static byte[] with(byte[] bytes, int at, int value) {
        byte[] changed = bytes.clone();
        changed[at] = (byte) value;
        return changed;
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(folder, "bad", ".elf"), bytes);
    }

    private static void refused(Path file, String reason) {
        assertEquals(new Tool.Outcome(1, "", file + " " + reason + System.lineSeparator()), run(file.toString()));
    }

    private static Tool.Outcome run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                List.of(args),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Tool.Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
