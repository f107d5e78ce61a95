package dev.inlay.samples.riscv;

import dev.inlay.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GNU's assembler and disassembler for RISC-V, at work in one folder. */
record Binutils(Path folder) {
    private static final Pattern LINE = Pattern.compile(" *(\\p{XDigit}+):\t(\\p{XDigit}+) +\t(\\S+)\t?(\\S*).*");

    record Line(long address, int bytes, long word, String name, String operands) {}

    Path assemble(String architecture, List<String> lines) throws IOException {
        Path source = Files.write(Files.createTempFile(folder, "code", ".s"), lines);
        Path object = Path.of(source + ".o");
        Path linked = Path.of(source + ".elf");
        Tool.require("riscv64-linux-gnu-as").run(folder, "-march=" + architecture, source, "-o", object);
        Tool.require("riscv64-linux-gnu-ld").run(folder, "-s", "--no-relax", object, "-o", linked);
        return linked;
    }

    List<Line> disassemble(Path file, String options) {
        return Tool.require("riscv64-linux-gnu-objdump")
                .run(folder, "-d", "-z", "-j", ".text", "-M", options, file)
                .lines()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .map(line -> new Line(
                        Long.parseUnsignedLong(line.group(1), 16),
                        line.group(2).length() / 2,
                        Long.parseUnsignedLong(line.group(2), 16),
                        line.group(3),
                        line.group(4)))
                .toList();
    }
}
