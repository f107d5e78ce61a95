package dev.inlay.samples.riscv;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Fixed;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/**
 * All of RV64IM, as the RISC-V unprivileged specification encodes it. The split's places are the manual's opcode,
 * funct3 and funct7. A component with no {@code at} takes the lowest free bits, and that is where the registers lie.
 */
@Layout(bits = 32)
@Split({"6:0", "14:12", "31:25"})
public sealed interface Insn {
    String BRANCH = "31, 7, 30:25, 11:8";
    String STORE = "31:25, 11:7";

    // Upper immediates and jumps.

    @Tag(0x37)
    record Lui(Reg rd, @Bits(20) int imm) implements Insn, Format.Upper {}

    @Tag(0x17)
    record Auipc(Reg rd, @Bits(20) int imm) implements Insn, Format.Upper {}

    @Tag(0x6f)
    record Jal(
            Reg rd,

            @Bits(at = "31, 19:12, 20, 30:21", shift = 1, signed = true)
            int offset) implements Insn {}

    @Tag({0x67, 0})
    record Jalr(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Indirect {}

    // Branches.

    @Tag({0x63, 0})
    record Beq(
            Reg rs1,
            Reg rs2,
            @Bits(at = BRANCH, shift = 1, signed = true) int offset) implements Insn, Format.Branch {}

    @Tag({0x63, 1})
    record Bne(
            Reg rs1,
            Reg rs2,
            @Bits(at = BRANCH, shift = 1, signed = true) int offset) implements Insn, Format.Branch {}

    @Tag({0x63, 4})
    record Blt(
            Reg rs1,
            Reg rs2,
            @Bits(at = BRANCH, shift = 1, signed = true) int offset) implements Insn, Format.Branch {}

    @Tag({0x63, 5})
    record Bge(
            Reg rs1,
            Reg rs2,
            @Bits(at = BRANCH, shift = 1, signed = true) int offset) implements Insn, Format.Branch {}

    @Tag({0x63, 6})
    record Bltu(
            Reg rs1,
            Reg rs2,
            @Bits(at = BRANCH, shift = 1, signed = true) int offset) implements Insn, Format.Branch {}

    @Tag({0x63, 7})
    record Bgeu(
            Reg rs1,
            Reg rs2,
            @Bits(at = BRANCH, shift = 1, signed = true) int offset) implements Insn, Format.Branch {}

    // Loads and stores.

    @Tag({0x03, 0})
    record Lb(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Indirect {}

    @Tag({0x03, 1})
    record Lh(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Indirect {}

    @Tag({0x03, 2})
    record Lw(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Indirect {}

    @Tag({0x03, 3})
    record Ld(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Indirect {}

    @Tag({0x03, 4})
    record Lbu(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Indirect {}

    @Tag({0x03, 5})
    record Lhu(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Indirect {}

    @Tag({0x03, 6})
    record Lwu(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Indirect {}

    @Tag({0x23, 0})
    record Sb(
            Reg rs1,
            Reg rs2,
            @Bits(at = STORE, signed = true) int imm) implements Insn, Format.Store {}

    @Tag({0x23, 1})
    record Sh(
            Reg rs1,
            Reg rs2,
            @Bits(at = STORE, signed = true) int imm) implements Insn, Format.Store {}

    @Tag({0x23, 2})
    record Sw(
            Reg rs1,
            Reg rs2,
            @Bits(at = STORE, signed = true) int imm) implements Insn, Format.Store {}

    @Tag({0x23, 3})
    record Sd(
            Reg rs1,
            Reg rs2,
            @Bits(at = STORE, signed = true) int imm) implements Insn, Format.Store {}

    // Arithmetic with an immediate.

    @Tag({0x13, 0})
    record Addi(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Immediate {}

    @Tag({0x13, 2})
    record Slti(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Immediate {}

    @Tag({0x13, 3})
    record Sltiu(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Immediate {}

    @Tag({0x13, 4})
    record Xori(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Immediate {}

    @Tag({0x13, 6})
    record Ori(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Immediate {}

    @Tag({0x13, 7})
    record Andi(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Immediate {}

    @Tag({0x1b, 0})
    record Addiw(
            Reg rd,
            Reg rs1,
            @Bits(value = 12, signed = true) int imm) implements Insn, Format.Immediate {}

    // Shifts by a constant. A 64-bit shift takes one bit from the third place.

    @Tag({0x13, 1})
    @Fixed(at = "31:26", value = 0)
    record Slli(Reg rd, Reg rs1, @Bits(6) int by) implements Insn, Format.Shift {}

    @Tag({0x13, 5})
    @Fixed(at = "31:26", value = 0)
    record Srli(Reg rd, Reg rs1, @Bits(6) int by) implements Insn, Format.Shift {}

    @Tag({0x13, 5})
    @Fixed(at = "31:26", value = 0x10)
    record Srai(Reg rd, Reg rs1, @Bits(6) int by) implements Insn, Format.Shift {}

    @Tag({0x1b, 1, 0})
    record Slliw(Reg rd, Reg rs1, @Bits(5) int by) implements Insn, Format.Shift {}

    @Tag({0x1b, 5, 0})
    record Srliw(Reg rd, Reg rs1, @Bits(5) int by) implements Insn, Format.Shift {}

    @Tag({0x1b, 5, 0x20})
    record Sraiw(Reg rd, Reg rs1, @Bits(5) int by) implements Insn, Format.Shift {}

    // Arithmetic on registers.

    @Tag({0x33, 0, 0})
    record Add(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 0, 0x20})
    record Sub(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 1, 0})
    record Sll(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 2, 0})
    record Slt(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 3, 0})
    record Sltu(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 4, 0})
    record Xor(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 5, 0})
    record Srl(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 5, 0x20})
    record Sra(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 6, 0})
    record Or(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 7, 0})
    record And(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 0, 0})
    record Addw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 0, 0x20})
    record Subw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 1, 0})
    record Sllw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 5, 0})
    record Srlw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 5, 0x20})
    record Sraw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    // The M extension.

    @Tag({0x33, 0, 1})
    record Mul(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 1, 1})
    record Mulh(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 2, 1})
    record Mulhsu(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 3, 1})
    record Mulhu(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 4, 1})
    record Div(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 5, 1})
    record Divu(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 6, 1})
    record Rem(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x33, 7, 1})
    record Remu(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 0, 1})
    record Mulw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 4, 1})
    record Divw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 5, 1})
    record Divuw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 6, 1})
    record Remw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    @Tag({0x3b, 7, 1})
    record Remuw(Reg rd, Reg rs1, Reg rs2) implements Insn, Format.Registers {}

    // Ordering and traps.

    @Tag({0x0f, 0})
    @Fixed(at = "31:28, 19:15, 11:7", value = 0)
    record Fence(
            @Bits(at = "27:24") int before,
            @Bits(at = "23:20") int after) implements Insn {}

    @Tag(0x0f)
    @Fixed(at = "31:7", value = 0x833 << 13)
    record FenceTso() implements Insn, Format.Bare {}

    @Tag(0x73)
    @Fixed(at = "31:7", value = 0)
    record Ecall() implements Insn, Format.Bare {}

    @Tag(0x73)
    @Fixed(at = "31:7", value = 1 << 13)
    record Ebreak() implements Insn, Format.Bare {}

    /** An instruction of another extension, or data. */
    @Tag(otherwise = true)
    record Other(int word) implements Insn {}
}
