package dev.inlay.benchmarks.scan;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;
import dev.inlay.samples.riscv.Insn;
import dev.inlay.samples.riscv.Reg;

/** The four instructions that the predicate looks into. */
@Layout(bits = 32)
@Split({"6:0", "14:12", "31:25"})
sealed interface Op {
    @Tag({0x33, 0, 0})
    record Add(Reg rd, Reg rs1, Reg rs2) implements Op {}

    @Tag({0x13, 0})
    record Addi(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Op {}

    @Tag({0x23, 2})
    record Sw(
            Reg base,
            Reg source,
            @Bits(at = Insn.STORE, signed = true) int imm) implements Op {}

    @Tag(0x6f)
    record Jal(
            Reg rd,

            @Bits(at = "31, 19:12, 20, 30:21", shift = 1, signed = true)
            int offset) implements Op {}

    @Tag(otherwise = true)
    record Other(int word) implements Op {}
}
