package dev.inlay.samples.riscv;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;

/** Finds the instructions that a 16-bit instruction of RV64C expands to. This is plain Java, and also a kernel. */
@Kernel
@NativeLibrary("riscv")
public final class Compress {
    private Compress() {}

    public static int count(Insn[] code) {
        int count = 0;
        for (Insn insn : code) {
            if (fits(insn)) {
                count++;
            }
        }
        return count;
    }

    public static boolean fits(Insn insn) {
        return switch (insn) {
            case Insn.Addi(var rd, var rs1, var imm) -> addiFits(rd, rs1, imm);
            case Insn.Addiw(var rd, var rs1, var imm) -> rd == rs1 && rd != Reg.X0 && within(imm, 32);
            case Insn.Andi(var rd, var rs1, var imm) -> rd == rs1 && isShort(rd) && within(imm, 32);
            case Insn.Lui(var rd, var imm) -> rd != Reg.X0 && rd != Reg.X2 && imm != 0 && (imm < 32 || imm >= 0xfffe0);
            case Insn.Slli(var rd, var rs1, var by) -> rd == rs1 && rd != Reg.X0 && by != 0;
            case Insn.Srli(var rd, var rs1, var by) -> rd == rs1 && isShort(rd) && by != 0;
            case Insn.Srai(var rd, var rs1, var by) -> rd == rs1 && isShort(rd) && by != 0;
            case Insn.Add(var rd, var rs1, var rs2) -> (rs1 == rd || rs1 == Reg.X0) && rd != Reg.X0 && rs2 != Reg.X0;
            case Insn.Sub(var rd, var rs1, var rs2) -> updatesShort(rd, rs1, rs2);
            case Insn.Xor(var rd, var rs1, var rs2) -> updatesShort(rd, rs1, rs2);
            case Insn.Or(var rd, var rs1, var rs2) -> updatesShort(rd, rs1, rs2);
            case Insn.And(var rd, var rs1, var rs2) -> updatesShort(rd, rs1, rs2);
            case Insn.Addw(var rd, var rs1, var rs2) -> updatesShort(rd, rs1, rs2);
            case Insn.Subw(var rd, var rs1, var rs2) -> updatesShort(rd, rs1, rs2);
            case Insn.Lw(var rd, var base, var imm) -> rd != Reg.X0 && reaches(rd, base, imm, 4);
            case Insn.Ld(var rd, var base, var imm) -> rd != Reg.X0 && reaches(rd, base, imm, 8);
            case Insn.Sw(var base, var source, var imm) -> reaches(source, base, imm, 4);
            case Insn.Sd(var base, var source, var imm) -> reaches(source, base, imm, 8);
            case Insn.Jal(var rd, var offset) -> rd == Reg.X0 && within(offset, 2048);
            case Insn.Jalr(var rd, var rs1, var imm) -> (rd == Reg.X0 || rd == Reg.X1) && rs1 != Reg.X0 && imm == 0;
            case Insn.Beq(var rs1, var rs2, var offset) -> isShort(rs1) && rs2 == Reg.X0 && within(offset, 256);
            case Insn.Bne(var rs1, var rs2, var offset) -> isShort(rs1) && rs2 == Reg.X0 && within(offset, 256);
            case Insn.Ebreak _ -> true;
            default -> false;
        };
    }

    /** As {@code c.nop}, {@code c.addi}, {@code c.li}, {@code c.addi16sp} or {@code c.addi4spn}. */
    private static boolean addiFits(Reg rd, Reg rs1, int imm) {
        if (rd == Reg.X0) {
            return rs1 == Reg.X0 && imm == 0;
        }
        if ((rs1 == rd || rs1 == Reg.X0) && within(imm, 32)) {
            return true;
        }
        if (rs1 != Reg.X2 || imm == 0) {
            return false;
        }
        return rd == Reg.X2 ? (imm & 15) == 0 && within(imm, 512) : isShort(rd) && (imm & ~0x3fc) == 0;
    }

    /** An offset counts items of {@code size} bytes: 64 from the stack pointer, 32 from a short register. */
    private static boolean reaches(Reg data, Reg base, int offset, int size) {
        return base == Reg.X2
                ? (offset & ~(63 * size)) == 0
                : isShort(base) && isShort(data) && (offset & ~(31 * size)) == 0;
    }

    private static boolean updatesShort(Reg rd, Reg rs1, Reg rs2) {
        return rd == rs1 && isShort(rd) && isShort(rs2);
    }

    /** Three bits name these eight registers. */
    @SuppressWarnings("EnumOrdinal") // The ordinal is the register's number.
    private static boolean isShort(Reg reg) {
        return reg.ordinal() >= 8 && reg.ordinal() <= 15;
    }

    private static boolean within(int value, int bound) {
        return value >= -bound && value < bound;
    }
}
