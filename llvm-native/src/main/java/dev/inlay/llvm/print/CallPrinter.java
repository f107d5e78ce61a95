package dev.inlay.llvm.print;

import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How the functions of a program call each other, and are called from outside. {@code long f(int)} is {@code {i64, i1}
 * f(ptr call, i32)}, whose flag says that it has failed. With a wide result or none, it returns the flag alone.
 */
final class CallPrinter {
    /** The first parameter of a step. */
    static final Operand QUEUE = new Operand("ptr", "%queue");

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

    /** Starts a function. One with a small frame looks at the stack itself, once, if it is part of a recursion. */
    void begin(Signature function) {
        if (plan.isRecursive(function) && !plan.hasLargeFrame(function)) {
            checkStack(0);
        }
    }

    /** Calls a function from another, and gives its result if it has one. */
    @Nullable
    Operand call(Signature caller, Signature callee, Plan.Version version, List<Operand> arguments) {
        if (plan.hasLargeFrame(callee)) {
            checkStack(plan.frame(callee));
        }
        Operand place = callee.result() instanceof IrType.Wide(var words) ? body.wideSlot(words) : null;
        String symbol = plan.symbol(callee, version);
        if (plan.fold(callee) != null && !caller.equals(callee)) {
            return invoke(callee, symbol + ".fold", leading(null), arguments);
        }
        return plan.hasBaseCases(callee)
                ? baseCasesFirst(callee, symbol, arguments)
                : invoke(callee, symbol, leading(place), arguments);
    }

    private @Nullable Operand baseCasesFirst(Signature callee, String symbol, List<Operand> arguments) {
        Operand slot = isInRegister(callee.result()) ? body.slot(Operand.typeOf(callee.result())) : null;
        Consumer<@Nullable Operand> keep = result -> {
            if (slot != null && result != null) {
                body.store(result, slot);
            }
        };
        failures.expect(
                () -> keep.accept(invoke(callee, symbol + ".base", leading(null), arguments)),
                () -> keep.accept(invoke(callee, symbol, leading(null), arguments)));
        return slot == null ? null : body.load(Operand.typeOf(callee.result()), slot);
    }

    /** Stands for a call that a fold makes of itself. */
    @Nullable
    Operand push(Signature fold, Plan.Version version, List<Operand> arguments) {
        return invoke(fold, plan.symbol(fold, version) + ".push", List.of(QUEUE, Operand.CALL), arguments);
    }

    /** Calls the best version of an entry that this machine can run. A wide result goes to {@code place}. */
    @Nullable
    Operand enter(Signature entry, Operand place, List<Operand> arguments) {
        if (plan.hasLargeFrame(entry)) {
            checkStack(plan.frame(entry));
        }
        Operand function = new Operand("ptr", plan.symbol(entry, Plan.Version.BASELINE));
        if (plan.hasVersions(entry.name())) {
            Operand vector = new Operand("ptr", plan.symbol(entry, Plan.Version.VECTOR));
            function = body.select(body.call("i1", "inlay.has.vectors"), vector, function);
        }
        return invoke(entry, function.text(), leading(entry.result() instanceof IrType.Wide ? place : null), arguments);
    }

    private static List<Operand> leading(@Nullable Operand place) {
        return place == null ? List.of(Operand.CALL) : List.of(Operand.CALL, place);
    }

    private void checkStack(long bytes) {
        Operand hasRoom = body.call("i1", "inlay.stack.has", Operand.CALL, Operand.i64(bytes));
        body.seldom(body.not(hasRoom), () -> failures.fail(Failures.Inherent.TOO_DEEP));
    }

    private @Nullable Operand invoke(
            Signature callee, String function, List<Operand> leading, List<Operand> arguments) {
        List<Operand> all = new ArrayList<>(leading);
        all.addAll(arguments);
        String type = returnType(callee.result());
        Operand returned = body.value(type, "call fastcc " + type + " " + function + Body.list(all));
        if (!isInRegister(callee.result())) {
            failures.passIf(returned);
            return callee.result() instanceof IrType.Wide ? leading.getLast() : null;
        }
        failures.passIf(body.value("i1", "extractvalue " + returned + ", 1"));
        return body.value(Operand.typeOf(callee.result()), "extractvalue " + returned + ", 0");
    }
}
