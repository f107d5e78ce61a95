package dev.inlay.processor;

import com.palantir.javapoet.JavaFile;
import dev.inlay.processor.check.CheckedLayouts;
import dev.inlay.processor.declaration.Declarations;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.java.FacadeClass;
import dev.inlay.processor.java.HandleClass;
import dev.inlay.processor.kernel.Kernel;
import dev.inlay.processor.lower.capi.LayoutExports;
import dev.inlay.processor.lower.handle.HandleLowering;
import dev.inlay.processor.lower.handle.HandleUnit;
import dev.inlay.processor.lower.kernel.KernelLowering;
import dev.inlay.processor.lower.matcher.MatcherLowering;
import dev.inlay.processor.lower.matcher.MatcherUnit;
import dev.inlay.processor.matcher.Matcher;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Layouts;
import dev.inlay.processor.optimise.Optimiser;
import dev.inlay.processor.optimise.Target;
import dev.inlay.processor.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The compiler for one round, from what the front end has read to the files that are written. */
final class Pipeline {
    private final Declarations declarations;
    private final Layouts layouts;
    private final NativeLibraries libraries;
    private final Report report;

    Pipeline(Declarations declarations, NativeLibraries libraries, Report report) {
        this.declarations = declarations;
        this.layouts = new CheckedLayouts(declarations);
        this.libraries = libraries;
        this.report = report;
    }

    /** Plans and checks the layouts, lowers to IR, optimises and prints. Native code is linked after the last round. */
    List<JavaFile> compile(Annotated type) {
        return DeepStack.call(() -> stages(type));
    }

    private List<JavaFile> stages(Annotated type) {
        List<JavaFile> files = new ArrayList<>();
        List<Supplier<NativeUnit>> natives = new ArrayList<>();
        if (type.isLayout()) {
            Layout layout = layouts.declaredBy(type.name(), type.origin());
            HandleUnit handle = HandleLowering.lower(layout, layouts);
            files.add(HandleClass.print(handle.withProgram(optimise(handle.program())), Picture.of(layout)));
            natives.add(() -> LayoutExports.lower(layout, layouts));
            report.addLayout(type.name(), layout, declarations);
        }
        Matcher matcher = type.matcher();
        if (matcher != null) {
            MatcherUnit unit = MatcherLowering.lower(matcher, layouts);
            files.add(print(unit.facade()));
            natives.add(() -> MatcherLowering.lowerNative(matcher, layouts));
            report.addMatcher(type.name(), unit.flowchart());
        }
        for (Kernel kernel : type.kernels()) {
            files.add(print(KernelLowering.lower(kernel, layouts)));
            natives.add(() -> KernelLowering.lowerNative(kernel, layouts));
        }
        if (type.library() != null) {
            if (files.isEmpty()) {
                throw new Refusal(
                        ErrorCode.MISPLACED_ANNOTATION,
                        type.origin(),
                        "@NativeLibrary has nothing to compile in "
                                + type.name().simpleName() + "; put it beside @Kernel, @Layout or @Match");
            }
            List<NativeUnit> units = natives.stream().map(Supplier::get).toList();
            files.addAll(libraries.add(type.library(), type.name().canonicalName(), type.origin(), units));
        }
        return files;
    }

    private static JavaFile print(Facade facade) {
        return FacadeClass.print(facade.withProgram(optimise(facade.program())));
    }

    private static Program optimise(Program program) {
        return Optimiser.optimise(program, Target.JAVA);
    }
}
