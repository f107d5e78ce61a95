package dev.inlay.samples.riscv;

/** Groups of instructions that are written alike. The layout knows nothing of them. */
public final class Format {
    private Format() {}

    /** {@code add x1,x2,x3} */
    public interface Registers {
        Reg rd();

        Reg rs1();

        Reg rs2();
    }

    /** {@code addi x1,x2,-3} */
    public interface Immediate {
        Reg rd();

        Reg rs1();

        int imm();
    }

    /** {@code slli x1,x2,0x3} */
    public interface Shift {
        Reg rd();

        Reg rs1();

        int by();
    }

    /** {@code ld x1,8(x2)} */
    public interface Indirect {
        Reg rd();

        Reg rs1();

        int imm();
    }

    /** {@code sd x1,8(x2)} */
    public interface Store {
        Reg rs1();

        Reg rs2();

        int imm();
    }

    /** {@code beq x1,x2,target} */
    public interface Branch {
        Reg rs1();

        Reg rs2();

        int offset();
    }

    /** {@code lui x1,0x12} */
    public interface Upper {
        Reg rd();

        int imm();
    }

    /** {@code ecall} */
    public interface Bare {}
}
