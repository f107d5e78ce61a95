package dev.inlay.llvm.print;

import dev.inlay.llvm.c.CFunction;
import dev.inlay.llvm.platform.Platform;
import dev.inlay.llvm.platform.Resources;
import dev.inlay.llvm.prefetch.Prefetching;
import dev.inlay.llvm.print.FunctionPrinter.Role;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Walk;
import dev.inlay.processor.spi.Crossing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints a unit as a module that stands alone: only its JNI method and its C functions can be seen from outside. */
public final class ModulePrinter {
    /** As many zeros as the widest value has. */
    static final String ZEROS = "@inlay.zeros";

    private static final List<String> LIBC = List.of("memcpy", "memmove", "memset");
    private static final List<String> LIBM =
            List.of("ceil", "ceilf", "floor", "floorf", "fma", "fmaf", "fmod", "fmodf", "rint", "rintf");

    private final NativeUnit unit;
    private final Program program;
    private final Crossing crossing;
    private int widestZero;
    private boolean needsLibm;

    public ModulePrinter(NativeUnit unit) {
        this.unit = unit;
        program = Prefetching.add(unit.program(), function -> Fold.of(function).isPresent());
        crossing = new Crossing(unit);
        program.functions().forEach(function -> Walk.expressions(function.body(), this::note));
    }

    private void note(Expr value) {
        if (value instanceof Expr.Zero(IrType.Wide(var words))) {
            widestZero = Math.max(widestZero, words);
        } else if (value instanceof Expr.Apply(var op, var _, IrType.Scalar(var type)) && type.isFloating()) {
            needsLibm |= switch (op) {
                case CEIL, FLOOR, FMA, REM, RINT -> true;
                default -> false;
            };
        }
    }

    /** All that Java's calls into the unit depend on, for any platform. */
    public String essence() {
        Facade facade = unit.facade();
        return (facade == null ? "" : facade.binaryName()) + shared(new Plan(program, false));
    }

    /** The module for a platform. */
    public String print(Platform platform, String fingerprint, List<CFunction> exports) {
        Plan plan = new Plan(program, platform.hasOptionalVectors());
        StringBuilder text = new StringBuilder("source_filename = \"inlay\"\n");
        text.append("target triple = \"" + platform.triple() + "\"\n\n").append(shared(plan));
        Facade facade = unit.facade();
        if (facade != null) {
            text.append(JniPrinter.entry(JniPrinter.symbol(facade.binaryName(), Crossing.method(fingerprint))));
        }
        exports.forEach(each -> text.append(CEntryPrinter.print(each, platform, plan, crossing.mostShown())));
        text.append(support("c")).append(support(platform.os().name().toLowerCase(Locale.ROOT)));
        if (platform.hasOptionalVectors()) {
            text.append(support("x86-64"));
        }
        return text.toString();
    }

    private String shared(Plan plan) {
        StringBuilder text = new StringBuilder(support("call")).append(support("stack"));
        for (Function function : program.functions()) {
            plan.versions(function).forEach(version -> text.append(print(function, version, plan)));
        }
        text.append(ZEROS + " = private unnamed_addr constant [" + widestZero + " x i64] zeroinitializer, align 8\n\n");
        if (unit.facade() != null) {
            text.append(new JniPrinter(plan, crossing).adapters()).append(support("jni"));
        }
        return text + libraries();
    }

    private String print(Function function, Plan.Version version, Plan plan) {
        Signature signature = function.signature();
        String text = FunctionPrinter.print(function, Role.WHOLE, version, plan, crossing);
        if (plan.hasBaseCases(signature)) {
            text += FunctionPrinter.print(function, Role.BASE, version, plan, crossing);
        }
        Fold fold = plan.fold(signature);
        if (fold != null) {
            text += FunctionPrinter.print(function, Role.STEP, version, plan, crossing);
            text += new FoldPrinter(fold, signature, plan.symbol(signature, version), version).print();
        }
        return text;
    }

    /** LLVM makes calls to these only after it has dropped the functions that nothing calls, so they are marked. */
    private String libraries() {
        List<String> used = new ArrayList<>(LIBC);
        if (needsLibm) {
            used.addAll(LIBM);
        }
        return support("libc") + (needsLibm ? support("libm") : "") + "@llvm.compiler.used = appending global ["
                + used.size() + " x ptr] [ptr @" + String.join(", ptr @", used) + "], section \"llvm.metadata\"\n\n";
    }

    private static String support(String name) {
        return Resources.text(ModulePrinter.class, name + ".ll") + "\n";
    }
}
