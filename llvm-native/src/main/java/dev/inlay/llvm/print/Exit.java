package dev.inlay.llvm.print;

import dev.inlay.processor.ir.IrType;
import org.jspecify.annotations.Nullable;

/**
 * The one way out of a function. The result and the flag reach it apart: were they paired on each path, LLVM would not see,
 * after inlining, on which paths the flag is set, and would test it.
 */
final class Exit {
    /** The parameter that says where a wide result goes. */
    static final Operand RESULT = new Operand("ptr", "%result");

    private final Body body;
    private final IrType type;
    private final String label;
    private final Operand hasFailed;
    private final @Nullable Operand scalar;

    /** The function must have no instruction yet. */
    Exit(Body body, IrType type) {
        this.body = body;
        this.type = type;
        label = body.label("exit");
        hasFailed = body.slot("i1");
        body.store(new Operand("i1", "false"), hasFailed);
        scalar = CallPrinter.isInRegister(type) ? body.slot(Operand.typeOf(type)) : null;
        if (scalar != null) {
            body.store(new Operand(Operand.typeOf(type), "zeroinitializer"), scalar);
        }
    }

    void leave(@Nullable Operand result) {
        if (result != null && scalar != null) {
            body.store(result, scalar);
        } else if (result != null && type instanceof IrType.Wide(var words)) {
            body.copy(RESULT, result, words);
        }
        body.jump(label);
    }

    void fail() {
        body.store(new Operand("i1", "true"), hasFailed);
        body.jump(label);
    }

    /** Ends the function. Control that has come this far returns. */
    void finish() {
        body.begin(label);
        Operand returned = body.load("i1", hasFailed);
        if (scalar != null) {
            String pair = CallPrinter.returnType(type);
            Operand result = body.load(Operand.typeOf(type), scalar);
            Operand half = body.value(pair, "insertvalue " + pair + " zeroinitializer, " + result + ", 0");
            returned = body.value(pair, "insertvalue " + half + ", " + returned + ", 1");
        }
        body.end("ret " + returned);
    }
}
