package dev.inlay.processor.model;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import java.util.List;
import java.util.Optional;

/**
 * The layouts of a program, from source or from a jar. Each is made once, and is handed out only when it and all that
 * it reaches have passed the checks; otherwise the call throws a {@code Refusal}.
 */
public interface Layouts {
    /** The layout that the {@code @Layout} on {@code declaration} describes. */
    Layout declaredBy(ClassName declaration, Origin use);

    /** The layout that a type has by its own {@code @Layout}. */
    Optional<Layout> own(Type type, Origin use);

    /** A type's own layout, or else the one that Inlay gives it as a component. */
    default Layout any(DataType type, Origin use) {
        return any(type, List.of(), use);
    }

    /** As the shorter {@code any}, with the declarations {@code picked} in place of the own layouts of their types. */
    Layout any(DataType type, List<ClassName> picked, Origin use);
}
