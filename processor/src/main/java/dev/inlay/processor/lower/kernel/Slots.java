package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Method;
import java.util.List;

/** The JVM's limit on the parameters of a method. A packed argument can take more of them than the plain one. */
final class Slots {
    private static final int MOST = 255;

    private Slots() {}

    /** Refuses a method for which a generated method would have too many parameters. */
    static void require(Method method, List<Var> parameters) {
        int slots = parameters.stream()
                .mapToInt(each -> each.type() instanceof IrType.Scalar(var type) && type.bits() == Long.SIZE ? 2 : 1)
                .sum();
        if (slots > MOST) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    method.origin(),
                    "on packed values " + method + " would need " + slots
                            + " slots for its parameters, and the JVM has " + MOST
                            + "; group some of them in a record");
        }
    }
}
