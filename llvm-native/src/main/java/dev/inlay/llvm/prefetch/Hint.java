package dev.inlay.llvm.prefetch;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The functions of {@code call.ll} that do nothing that a program could notice. */
public enum Hint {
    /** Asks for the cache line at an offset, which may lie outside the heap. */
    PREFETCH("inlay.prefetch", IrType.MEMORY, IrType.LONG),
    /** Keeps LLVM from dropping the loads that a value depends on. */
    KEEP("inlay.keep", IrType.LONG);

    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // It copies its list.
    private final Signature signature;

    Hint(String symbol, IrType... parameters) {
        this.symbol = symbol;
        // No function of a program has a space in its name.
        signature = new Signature("hint " + symbol, List.of(parameters), IrType.VOID);
    }

    public static Optional<Hint> calledBy(Stmt.Call call) {
        return Arrays.stream(values())
                .filter(hint -> hint.signature.equals(call.callee()))
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    Stmt call(Expr... arguments) {
        return new Stmt.Call(null, signature, List.of(arguments));
    }
}
