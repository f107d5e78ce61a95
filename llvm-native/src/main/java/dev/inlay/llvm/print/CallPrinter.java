package dev.inlay.llvm.print;

import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the functions of a program call each other, and are called from outside. {@code long f(int)} is {@code {i64, i1}
 * f(ptr call, i32)}, whose flag says that it has failed. With a wide result or none, it returns the flag alone.
 */
final class CallPrinter {
    private final Body body;
    private final Plan plan;
    private final Failures failures;

    CallPrinter(Body body, Plan plan, Failures failures) {
        this.body = body;
        this.plan = plan;
        this.failures = failures;
    }

    static String returnType(IrType result) {
        return isInRegister(result) ? "{ " + Operand.typeOf(result) + ", i1 }" : "i1";
    }

    static boolean isInRegister(IrType result) {
        return !(result instanceof IrType.Wide || result instanceof IrType.None);
    }

    /** Calls a function from another, and gives its result if it has one. */
    @Nullable
    Operand call(Signature caller, Signature callee, Plan.Version version, List<Operand> arguments) {
        if (plan.isRecursive(caller, callee) || plan.hasLargeFrame(callee)) {
            checkStack(callee);
        }
        Operand place = callee.result() instanceof IrType.Wide(var words) ? body.wideSlot(words) : null;
        return invoke(callee, new Operand("ptr", plan.symbol(callee, version)), place, arguments);
    }

    /** Calls the best version of an entry that this machine can run. A wide result goes to {@code place}. */
    @Nullable
    Operand enter(Signature entry, Operand place, List<Operand> arguments) {
        if (plan.hasLargeFrame(entry)) {
            checkStack(entry);
        }
        Operand function = new Operand("ptr", plan.symbol(entry, Plan.Version.BASELINE));
        if (plan.hasVersions(entry.name())) {
            Operand vector = new Operand("ptr", plan.symbol(entry, Plan.Version.VECTOR));
            function = body.select(body.call("i1", "inlay.has.vectors"), vector, function);
        }
        return invoke(entry, function, entry.result() instanceof IrType.Wide ? place : null, arguments);
    }

    /** The test stands in the caller, so a function that returns at once, as on a leaf, needs no frame. */
    private void checkStack(Signature callee) {
        Operand hasRoom = body.call("i1", "inlay.stack.has", Operand.CALL, Operand.i64(plan.frame(callee)));
        body.seldom(body.not(hasRoom), () -> failures.fail(Failures.Inherent.TOO_DEEP));
    }

    private @Nullable Operand invoke(
            Signature callee, Operand function, @Nullable Operand place, List<Operand> arguments) {
        List<Operand> all = new ArrayList<>(List.of(Operand.CALL));
        if (place != null) {
            all.add(place);
        }
        all.addAll(arguments);
        String type = returnType(callee.result());
        Operand returned = body.value(type, "call fastcc " + type + " " + function.text() + Body.list(all));
        if (!isInRegister(callee.result())) {
            failures.passIf(returned);
            return place;
        }
        failures.passIf(body.value("i1", "extractvalue " + returned + ", 1"));
        return body.value(Operand.typeOf(callee.result()), "extractvalue " + returned + ", 0");
    }
}
