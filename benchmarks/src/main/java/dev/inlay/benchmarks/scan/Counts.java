package dev.inlay.benchmarks.scan;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;
import dev.inlay.samples.riscv.Reg;

/** The predicate on records, which is also the kernel. */
@Kernel
@NativeLibrary("benchmarks")
final class Counts {
    private Counts() {}

    static int count(Op[] code) {
        int count = 0;
        for (Op op : code) {
            if (fits(op)) {
                count++;
            }
        }
        return count;
    }

    private static boolean fits(Op op) {
        return switch (op) {
            case Op.Add(var rd, var rs1, var rs2) -> rd == rs1 && rd != Reg.X0 && rs2 != Reg.X0;
            case Op.Addi(var rd, var rs1, var imm) -> rd == rs1 && rd != Reg.X0 && imm >= -32 && imm < 32;
            case Op.Sw(var base, var source, var imm) -> isShort(base) && isShort(source) && (imm & ~0x7c) == 0;
            case Op.Jal(var rd, var offset) -> rd == Reg.X1 && offset >= -2048 && offset < 2048;
            case Op.Other _ -> false;
        };
    }

    @SuppressWarnings("EnumOrdinal") // The ordinal is the register's number.
    static boolean isShort(Reg reg) {
        return reg.ordinal() >> 3 == 1;
    }
}
