package dev.inlay.benchmarks.scan;

import dev.inlay.annotations.Match;
import dev.inlay.annotations.When;
import dev.inlay.samples.riscv.Reg;

/** The scan through accessors, and through a matcher. */
final class ByHandles {
    private static final Fits FITS = new Fits() {};

    @Match(Op.class)
    interface Fits {
        @When("Add(rd, rs1, rs2)")
        default boolean add(Reg rd, Reg rs1, Reg rs2) {
            return rd == rs1 && rd != Reg.X0 && rs2 != Reg.X0;
        }

        @When("Addi(rd, rs1, -32..31)")
        default boolean addi(Reg rd, Reg rs1) {
            return rd == rs1 && rd != Reg.X0;
        }

        @When("Sw(base, source, imm)")
        default boolean store(Reg base, Reg source, int imm) {
            return Counts.isShort(base) && Counts.isShort(source) && (imm & ~0x7c) == 0;
        }

        @When("Jal(X1, -2048..2047)")
        default boolean call() {
            return true;
        }

        @When("_")
        default boolean other() {
            return false;
        }
    }

    private ByHandles() {}

    static int accessors(PackedOp.Array code) {
        int count = 0;
        for (long i = 0; i < code.length(); i++) {
            boolean fits = switch (code.get(i).variant()) {
                case PackedOp.Add op -> op.rd() == op.rs1() && op.rd() != Reg.X0 && op.rs2() != Reg.X0;
                case PackedOp.Addi op -> op.rd() == op.rs1() && op.rd() != Reg.X0 && op.imm() >= -32 && op.imm() < 32;
                case PackedOp.Sw op ->
                    Counts.isShort(op.base()) && Counts.isShort(op.source()) && (op.imm() & ~0x7c) == 0;
                case PackedOp.Jal op -> op.rd() == Reg.X1 && op.offset() >= -2048 && op.offset() < 2048;
                case PackedOp.Other _ -> false;
            };
            count += fits ? 1 : 0;
        }
        return count;
    }

    static int matcher(PackedOp.Array code) {
        int count = 0;
        for (long i = 0; i < code.length(); i++) {
            count += ByHandles_FitsMatcher.match(code.get(i), FITS) ? 1 : 0;
        }
        return count;
    }
}
