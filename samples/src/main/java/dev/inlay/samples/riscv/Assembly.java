package dev.inlay.samples.riscv;

import java.util.Locale;

/** Writes instructions as {@code objdump -M no-aliases,numeric} does. */
final class Assembly {
    private Assembly() {}

    static String name(Insn insn) {
        return insn instanceof Insn.FenceTso
                ? "fence.tso"
                : insn.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** The targets of jumps are absolute, so they depend on the instruction's own address. */
    static String operands(Insn insn, long address) {
        return switch (insn) {
            case Format.Registers i -> list(name(i.rd()), name(i.rs1()), name(i.rs2()));
            case Format.Immediate i -> list(name(i.rd()), name(i.rs1()), Integer.toString(i.imm()));
            case Format.Shift i -> list(name(i.rd()), name(i.rs1()), hex(i.by()));
            case Format.Indirect i -> list(name(i.rd()), place(i.imm(), i.rs1()));
            case Format.Store i -> list(name(i.rs2()), place(i.imm(), i.rs1()));
            case Format.Branch i -> list(name(i.rs1()), name(i.rs2()), Long.toHexString(address + i.offset()));
            case Format.Upper i -> list(name(i.rd()), hex(i.imm()));
            case Format.Bare _ -> "";
            case Insn.Jal(var rd, var offset) -> list(name(rd), Long.toHexString(address + offset));
            case Insn.Fence(var before, var after) -> list(accesses(before), accesses(after));
            case Insn.Other(var word) -> hex(word);
        };
    }

    private static String list(String... operands) {
        return String.join(",", operands);
    }

    private static String name(Reg reg) {
        return reg.name().toLowerCase(Locale.ROOT);
    }

    private static String place(int offset, Reg base) {
        return offset + "(" + name(base) + ")";
    }

    private static String hex(int value) {
        return "0x" + Integer.toHexString(value);
    }

    private static String accesses(int set) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            if ((set & (8 >> i)) != 0) {
                letters.append("iorw".charAt(i));
            }
        }
        return set == 0 ? "unknown" : letters.toString();
    }
}
