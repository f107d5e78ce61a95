package dev.inlay.processor.declaration;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import java.util.Optional;
import java.util.SequencedMap;

/**
 * The annotations of a program, from source or from a jar. What comes from a jar has no line of its own, so it gets the
 * origin {@code use}.
 */
public interface Declarations {
    /** The {@code @Layout} on a type, if it has one. */
    Optional<Declaration> layoutOn(ClassName annotated, Origin use);

    /** The hierarchy of a data type. Each of its variants is one leaf. */
    Case casesOf(DataType type, Origin use);

    /** The hierarchy of forms under an explicit {@code @Layout(of = ...)}. */
    Case formsOf(ClassName annotated, Origin use);

    /** The code of each constant of an enum, by its name, in the order of the ordinals. */
    SequencedMap<String, Long> codesOf(ClassName enumeration, Origin use);

    /** The declaration of a type's own layout, if it has one. */
    default Optional<Declaration> ownLayout(Type type, Origin use) {
        boolean canHaveOne = type instanceof DataType || type instanceof Type.EnumType;
        return canHaveOne && type.javaType() instanceof ClassName name ? layoutOn(name, use) : Optional.empty();
    }
}
