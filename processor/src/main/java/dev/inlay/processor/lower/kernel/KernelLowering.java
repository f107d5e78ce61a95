package dev.inlay.processor.lower.kernel;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Kernel;
import dev.inlay.processor.kernel.Method;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.graph.GraphWalks;
import dev.inlay.processor.model.Layouts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Lowers a kernel, for Java or for a native library. The functions that do the work are the same for both. */
public final class KernelLowering {
    /** What tells the methods of a class apart. */
    private record Overload(String name, List<IrType> parameters) {}

    /** The native class has this method, and the two classes of a kernel agree on their names. */
    private static final Overload RESERVED = new Overload("isAvailable", List.of());

    private final Kernel kernel;
    private final Layouts layouts;
    private final Pass pass;
    private final List<Export> exports;

    private KernelLowering(Kernel kernel, Layouts layouts) {
        this.kernel = kernel;
        this.layouts = layouts;
        this.pass = Pass.settled(kernel, layouts);
        this.exports = kernel.exported().stream()
                .map(method -> new Export(pass, method))
                .toList();
    }

    /** The class {@code PackedK}. */
    public static Facade lower(Kernel kernel, Layouts layouts) {
        KernelLowering lowering = new KernelLowering(kernel, layouts);
        Pass pass = lowering.pass;
        return lowering.facade("Packed", "", pass.lowering().program(), export -> pass.function(export.instance()));
    }

    /** The class {@code NativeK}, the functions that it calls, and those that C can call. */
    public static NativeUnit lowerNative(Kernel kernel, Layouts layouts) {
        KernelLowering lowering = new KernelLowering(kernel, layouts);
        Facade facade = lowering.facade("Native", " in native code", new ProgramBuilder(), lowering::entry);
        List<NativeUnit.Export> functions = lowering.functionsForC();
        return new NativeUnit(lowering.pass.lowering().program().build(), facade, functions);
    }

    private Facade facade(String prefix, String where, ProgramBuilder program, Function<Export, Signature> callee) {
        ClassName name = ClassName.get(kernel.source().packageName(), prefix + kernel.name());
        Lowering lowering = Lowering.inClass(name, program, layouts, kernel.origin(), GraphWalks::new);
        Set<Overload> taken = new HashSet<>(Set.of(RESERVED));
        List<Facade.Method> methods = new ArrayList<>();
        for (Export export : exports) {
            Method method = export.method();
            Signature function = new JavaMethod(export, lowering, name.packageName()).add(callee.apply(export));
            String free = method.name();
            while (!taken.add(new Overload(free, function.parameters()))) {
                free += "_";
            }
            methods.add(new Facade.Method(free, doc(method), List.of(), method.thrown(), function));
        }
        String doc = "The methods of " + kernel.source().simpleName() + ", on packed values" + where + ".";
        return new Facade(name, kernel.isPublic(), doc, methods, program.build());
    }

    /** An entry of the library that only calls an instance. No method of the facade can have its name. */
    private Signature entry(Export export) {
        Signature function = pass.function(export.instance());
        List<Var> parameters = new ArrayList<>(export.usesHeap() ? List.of(new Var("heap", IrType.MEMORY)) : List.of());
        pass.parameters(export.instance()).forEach(parameters::addAll);
        Slots.require(export.method(), parameters);
        List<Expr> arguments = List.copyOf(parameters);
        return pass.lowering().program().entry("java." + export.method(), parameters, function.result(), code -> {
            if (function.result().equals(IrType.VOID)) {
                code.add(new Stmt.Call(null, function, arguments));
            } else {
                code.returning(code.call("result", function, arguments));
            }
        });
    }

    private List<NativeUnit.Export> functionsForC() {
        List<NativeUnit.Export> functions = new ArrayList<>();
        for (Export export : exports) {
            Method method = export.method();
            CFunction function = new CFunction(export);
            if (function.exists()) {
                functions.add(new NativeUnit.Export(
                        List.of(kernel.name(), method.name()), doc(method), function.add("c." + method)));
            }
        }
        return functions;
    }

    private String doc(Method method) {
        return method.parameters().stream()
                .map(parameter -> parameter.type().displayName() + " " + parameter)
                .collect(joining(", ", "Does what " + kernel.source().simpleName() + "." + method + "(", ") does."));
    }
}
