package dev.inlay.processor.lower.kernel;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.kernel.Kernel;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Layouts;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which layout a kernel uses for what: the one that {@code @As} picks, else the kernel's, else the type's own. */
final class Homes {
    private final Kernel kernel;
    private final Layouts layouts;
    private final Map<Type, Layout> chosen = new HashMap<>();

    Homes(Kernel kernel, Layouts layouts) {
        this.kernel = kernel;
        this.layouts = layouts;
        for (ClassName declaration : kernel.layouts()) {
            Layout layout = layouts.declaredBy(declaration, kernel.origin());
            Layout rival = chosen.put(layout.type(), layout);
            if (rival != null && !rival.equals(layout)) {
                throw new Refusal(
                        ErrorCode.WRONG_LAYOUT,
                        kernel.origin(),
                        rival + " and " + layout + " are both layouts of "
                                + layout.type().displayName()
                                + "; name one here, and pick the other with @As or in a second @Kernel");
            }
        }
    }

    /** The layout of a type's home, if it has one. */
    Optional<Layout> declared(Type type, Origin use) {
        return upwardsFrom(type).stream()
                .flatMap(each -> exactly(each, use).stream())
                .findFirst();
    }

    /** The layout of a variable, or of what it holds inside arrays, lists and {@code Optional}s. */
    Optional<Layout> declared(Variable variable) {
        Type core = Face.innermost(variable.type());
        if (core instanceof Type.Sequence array) {
            core = array.element();
        }
        ClassName picked = variable.layout();
        if (picked == null) {
            return declared(core, variable.origin());
        }
        Layout layout = layouts.declaredBy(picked, variable.origin());
        if (!upwardsFrom(core).contains(layout.type())) {
            throw new Refusal(
                    ErrorCode.WRONG_LAYOUT,
                    variable.origin(),
                    "@As names " + layout + ", a layout of " + layout.type().displayName() + ", but " + variable
                            + " is of type " + variable.type().displayName() + "; name a layout of that");
        }
        return Optional.of(layout);
    }

    /** The layout in whose carrier a parameter or a result travels, if it is a record or a sealed interface with one. */
    Optional<Layout> carrying(Variable variable) {
        return declared(variable)
                .filter(_ -> variable.type() instanceof DataType type && type.kind() != DataType.Kind.OPTIONAL);
    }

    /** The layout in which a new value of a type is built. */
    Layout building(DataType type, Origin use) {
        return declared(type, use).orElseGet(() -> inferred(type, use));
    }

    /** A layout of this very type, even if it is a variant of another. */
    Layout of(DataType type, Origin use) {
        return exactly(type, use).orElseGet(() -> inferred(type, use));
    }

    /** A type with no layout holds its parts in the kernel's layouts, so that to wrap a tree is not to convert it. */
    private Layout inferred(DataType type, Origin use) {
        Set<Type> held = new HashSet<>();
        addHeld(type, held, use);
        List<ClassName> picked = kernel.layouts().stream()
                .filter(name -> held.contains(layouts.declaredBy(name, use).type()))
                .toList();
        return layouts.any(type, picked, use);
    }

    private void addHeld(Type type, Set<Type> held, Origin use) {
        if (!held.add(type)) {
            return;
        }
        if (type instanceof Type.Sequence sequence) {
            addHeld(sequence.element(), held, use);
        } else if (type instanceof DataType data && exactly(data, use).isEmpty()) {
            data.variants().forEach(variant -> variant.components().forEach(part -> addHeld(part.type(), held, use)));
        }
    }

    private Optional<Layout> exactly(Type type, Origin use) {
        return Optional.ofNullable(chosen.get(type)).or(() -> layouts.own(type, use));
    }

    private List<Type> upwardsFrom(Type type) {
        List<Type> types = new ArrayList<>(List.of(type));
        if (type instanceof DataType data) {
            types.addAll(kernel.supertypes().getOrDefault(data, List.of()));
        }
        return types;
    }
}
