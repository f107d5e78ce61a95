package dev.inlay.llvm.print;

import dev.inlay.llvm.platform.Platform;
import dev.inlay.processor.ir.IrType;
import java.util.ArrayList;
import java.util.List;

/**
 * Receives the parameters of a C function, one after the other, as a C compiler passes them. LLVM knows where a platform
 * puts scalars, but leaves structs to its front ends.
 *
 * <p>No small integer is declared to come extended, since platforms and compilers disagree on that: only its own bits are
 * read.
 */
final class CParameters {
    /** For integers and pointers, under the System V ABI for x86-64. */
    private static final int SYSTEM_V_REGISTERS = 6;

    private final Body body;
    private final Platform platform;
    private final List<String> declared = new ArrayList<>();
    private int integers;

    CParameters(Body body, Platform platform) {
        this.body = body;
        this.platform = platform;
    }

    Operand pointer() {
        return integer("ptr");
    }

    Operand scalar(IrType.Scalar type) {
        if (type.primitive().isFloating()) {
            return declare(Operand.typeOf(type), "");
        }
        Operand given = integer(ExprPrinter.storedType(type));
        return type.equals(IrType.BOOLEAN) ? body.compare("icmp ne", given, given.constant(0)) : given;
    }

    /** The address of a {@code uint64_t}, or of a struct of several. */
    Operand wide(int words) {
        if (words == 1) {
            return inRegisters(1);
        }
        if (platform.os() == Platform.Os.WINDOWS) {
            return pointer();
        }
        return switch (platform.cpu()) {
            case X86_64 ->
                words == 2 && integers + words <= SYSTEM_V_REGISTERS
                        ? inRegisters(words)
                        : declare("ptr", " byval([" + words + " x i64]) align 8");
            case AARCH64, RISCV64 -> {
                if (words > 2) {
                    yield pointer();
                }
                Operand slot = body.wideSlot(words);
                body.store(declare("[2 x i64]", ""), slot);
                yield slot;
            }
        };
    }

    /** The list for the function's header. */
    String list() {
        return Body.list(declared);
    }

    private Operand inRegisters(int words) {
        Operand slot = body.wideSlot(words);
        for (int i = 0; i < words; i++) {
            body.store(integer("i64"), body.element("i64", slot, Operand.i32(i)));
        }
        return slot;
    }

    private Operand integer(String type) {
        integers++;
        return declare(type, "");
    }

    private Operand declare(String type, String attributes) {
        Operand parameter = new Operand(type, "%p" + declared.size());
        declared.add(type + attributes + " " + parameter.text());
        return parameter;
    }
}
