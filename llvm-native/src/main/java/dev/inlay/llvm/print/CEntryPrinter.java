package dev.inlay.llvm.print;

import dev.inlay.llvm.c.CFunction;
import dev.inlay.llvm.platform.Platform;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import java.util.ArrayList;
import java.util.List;

/** Prints a function of the C API: it sets up a call, runs an entry of the program, and returns the status. */
final class CEntryPrinter {
    private final Body body = new Body();
    private final Failures failures = new Failures(body);
    private final Operand heap = body.slot("%span");
    private final CParameters parameters;
    private final Plan plan;

    private CEntryPrinter(Platform platform, Plan plan) {
        parameters = new CParameters(body, platform);
        this.plan = plan;
    }

    /** The definition. {@code mostShown} words take what a fault would show Java. */
    static String print(CFunction function, Platform platform, Plan plan, int mostShown) {
        return new CEntryPrinter(platform, plan).print(function, mostShown);
    }

    private String print(CFunction function, int mostShown) {
        Operand given = parameters.pointer();
        body.perform(Operand.CALL.text() + " = alloca %call, align 8");
        body.run("inlay.begin", Operand.CALL, body.wideSlot(mostShown), new Operand("ptr", "@inlay.c.grow"));
        Operand before = body.call("i64", "inlay.c.open", heap, given);
        failures.handle(() -> call(function.signature()), () -> {});
        body.run("inlay.c.close", heap, given, before);
        body.end("ret " + body.call("i32", "inlay.status", Operand.CALL));
        return body.define("dllexport signext i32 @" + function.name() + parameters.list() + " #0");
    }

    private void call(Signature entry) {
        List<Operand> arguments = new ArrayList<>(List.of(heap));
        for (IrType type : entry.parameters().subList(1, entry.parameters().size())) {
            arguments.add(
                    switch (type) {
                        case IrType.Scalar scalar -> parameters.scalar(scalar);
                        case IrType.Wide(var words) -> parameters.wide(words);
                        case IrType.ArrayOf _ -> array();
                        default -> throw new IllegalArgumentException("C cannot pass " + type);
                    });
        }
        IrType type = entry.result();
        Operand place = type.equals(IrType.VOID) ? new Operand("ptr", "null") : placeOf(type);
        Operand result = new CallPrinter(body, plan, failures).enter(entry, place, arguments);
        if (result != null && type instanceof IrType.Scalar) {
            body.store(body.cast("zext", result, ExprPrinter.storedType(type)), place);
        }
    }

    private Operand array() {
        Operand span = body.slot("%span");
        Operand isValid = body.call("i1", "inlay.c.array", span, parameters.pointer(), parameters.scalar(IrType.INT));
        body.seldom(body.not(isValid), () -> failures.fail(Fault.Kind.BAD_INDEX, 0));
        return span;
    }

    /** Where the result goes: where the caller says, or nowhere for a null pointer. */
    private Operand placeOf(IrType result) {
        Operand given = parameters.pointer();
        Operand spare = body.wideSlot(result instanceof IrType.Wide(var words) ? words : 1);
        return body.select(body.compare("icmp eq", given, new Operand("ptr", "null")), spare, given);
    }
}
