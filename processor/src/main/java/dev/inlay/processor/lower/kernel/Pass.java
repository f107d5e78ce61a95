package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Kernel;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Layouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One lowering of all the instances that a kernel's exported methods reach. */
record Pass(Lowering lowering, Homes homes, Findings findings) {
    /** The first pass that adds no finding. Its program has a function for each instance, and no entry yet. */
    static Pass settled(Kernel kernel, Layouts layouts) {
        Homes homes = new Homes(kernel, layouts);
        Findings findings = new Findings();
        while (true) {
            ProgramBuilder program = new ProgramBuilder();
            Pass pass = new Pass(Lowering.portable(program, layouts, kernel.origin()), homes, findings);
            kernel.exported().forEach(method -> pass.function(new Export(pass, method).instance()));
            program.build();
            if (!findings.takeGrowth()) {
                return pass;
            }
        }
    }

    /** The function of an instance. It takes the heap first, if it needs it. */
    Signature function(Instance instance) {
        List<List<Var>> arguments = parameters(instance);
        Var heap = new Var("heap", IrType.MEMORY);
        List<Var> parameters = new ArrayList<>(findings.usesHeap(instance) ? List.of(heap) : List.of());
        arguments.forEach(parameters::addAll);
        Holder result = result(instance);
        return lowering.program()
                .helper(
                        instance,
                        instance.method().name(),
                        parameters,
                        result == null ? IrType.VOID : result.type(),
                        (Code code) -> new Frame(this, instance, code, heap).write(arguments));
    }

    /** New variables for each argument of an instance. */
    List<List<Var>> parameters(Instance instance) {
        List<List<Var>> parameters = new ArrayList<>();
        for (Variable parameter : instance.method().parameters()) {
            String name = parameter.name();
            parameters.add(
                    switch (instance.shapes().get(parameters.size())) {
                        case Shape.Scalar(var type) -> List.of(new Var(name, Scalars.irType(type)));
                        case Shape.Carried(var layout) ->
                            List.of(new Var(name, lowering.carrier(layout).type()));
                        case Shape.Found found -> List.of(new Var(name, IrType.word(found.width())));
                        case Shape.Primitives(var element) -> List.of(new Var(name, new IrType.ArrayOf(element)));
                        case Shape.Rows(var layout) -> PackedArray.parameters(name, layout);
                    });
        }
        return parameters;
    }

    /** What holds the result of an instance; null for a void method. */
    @Nullable
    Holder result(Instance instance) {
        Variable result = instance.method().result();
        return result == null ? null : holder(instance, result, result, homes.carrying(result));
    }

    /** The holder of a variable, for a node of the syntax tree. */
    Holder holder(Instance instance, Object node, Variable variable, Optional<Layout> layout) {
        if (Scalars.includes(variable.type())) {
            return new Holder.OfScalar(variable.type());
        }
        return layout.<Holder>map(this::holder)
                .orElseGet(() -> new Holder.OneOf(variable, findings.at(instance, node)));
    }

    Holder holder(Layout layout) {
        return new Holder.InLayout(layout, lowering.carrier(layout));
    }
}
