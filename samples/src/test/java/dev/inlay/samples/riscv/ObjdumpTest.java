package dev.inlay.samples.riscv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.testing.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layout decodes what GNU objdump decodes. */
class ObjdumpTest {
    private static final Set<String> RV64IM = Set.of("""
            lui auipc jal jalr beq bne blt bge bltu bgeu lb lh lw ld lbu lhu lwu sb sh sw sd addi slti sltiu xori ori
            andi slli srli srai add sub sll slt sltu xor srl sra or and addiw slliw srliw sraiw addw subw sllw srlw
            sraw fence fence.tso ecall ebreak mul mulh mulhsu mulhu div divu rem remu mulw divw divuw remw remuw""".split("\\s+", -1));

    @TempDir
    Path folder;

    @Test
    void theCLibrary() throws Exception {
        Set<String> seen = compare(Tool.requireFile("/usr/riscv64-linux-gnu/lib/libc.so.6", "libc6-riscv64-cross"));
        assertTrue(seen.size() > 50, seen::toString);
    }

    /** The library lacks some instructions, and the near misses of all. */
    @Test
    void everyOpcodeAndFunction() throws Exception {
        Random random = new Random(1);
        List<String> code = new ArrayList<>(List.of("fence.tso", "ecall", "ebreak", "fence r,iow"));
        for (int opcode = 3; opcode < 128; opcode += 4) {
            for (int function = 0; function < 1024 && (opcode & 0x1f) != 0x1f; function++) {
                int word = (function >> 3) << 25 | (function & 7) << 12 | opcode | (random.nextInt() & 0x01ff8f80);
                code.add(".insn 4, 0x" + Integer.toHexString(word));
            }
        }
        assertEquals(RV64IM, compare(new Binutils(folder).assemble("rv64im", code)));
    }

    /** Returns the names of RV64IM that occur. */
    private Set<String> compare(Path file) throws Exception {
        List<Binutils.Line> lines = new Binutils(folder).disassemble(file, "no-aliases,numeric");
        List<Binutils.Line> words =
                lines.stream().filter(line -> line.bytes() == 4).toList();
        Text text = Elf.text(file);
        PackedInsn.Array code = text.instructions();
        assertEquals(words.size(), code.length());
        assertEquals(lines.size() - words.size(), text.skipped());
        Set<String> seen = new TreeSet<>();
        for (int i = 0; i < words.size(); i++) {
            Binutils.Line line = words.get(i);
            Insn insn = code.get(i).unpack();
            assertEquals(line.address(), text.address(i));
            assertEquals(line.word(), PackedInsn.pack(insn).bits(), line::toString);
            if (RV64IM.contains(line.name())) {
                // With no symbols to name a target by, objdump puts 0x before it.
                String operands = insn instanceof Format.Branch || insn instanceof Insn.Jal
                        ? line.operands().replace("0x", "")
                        : line.operands();
                assertEquals(
                        line.name() + " " + operands,
                        Assembly.name(insn) + " " + Assembly.operands(insn, line.address()));
                seen.add(line.name());
            } else {
                assertEquals(new Insn.Other((int) line.word()), insn, line::toString);
            }
        }
        return seen;
    }
}
