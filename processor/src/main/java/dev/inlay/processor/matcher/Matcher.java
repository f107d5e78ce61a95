package dev.inlay.processor.matcher;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.inlay.processor.diagnostic.Origin;
import java.util.List;

/**
 * A {@code @Match} interface.
 *
 * @param isPublic whether the generated class is
 * @param arms in the order in which they are tried
 * @param result a supertype of what each arm returns
 */
public record Matcher(
        ClassName declaration,
        boolean isPublic,
        List<TypeVariableName> typeVariables,
        List<Scrutinee> scrutinees,
        List<Arm> arms,
        TypeName result,
        Origin origin) {
    public Matcher {
        typeVariables = List.copyOf(typeVariables);
        scrutinees = List.copyOf(scrutinees);
        arms = List.copyOf(arms);
    }

    /** The generated class: {@code BMatcher} for {@code B}, and {@code A_BMatcher} for a nested {@code A.B}. */
    public ClassName generated() {
        return ClassName.get(declaration.packageName(), flatName() + "Matcher");
    }

    /** The names of the interface and of the classes around it, as one identifier. */
    public String flatName() {
        return String.join("_", declaration.simpleNames());
    }

    /** The interface with its own type variables as arguments. */
    public TypeName javaType() {
        return typeVariables.isEmpty()
                ? declaration
                : ParameterizedTypeName.get(declaration, typeVariables.toArray(TypeName[]::new));
    }

    /** What the arms and guards declare that they throw. */
    public List<TypeName> thrown() {
        return arms.stream()
                .flatMap(arm -> arm.callbacks().stream())
                .flatMap(callback -> callback.thrown().stream())
                .distinct()
                .toList();
    }
}
