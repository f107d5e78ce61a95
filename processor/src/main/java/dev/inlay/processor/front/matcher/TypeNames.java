package dev.inlay.processor.front.matcher;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.front.Deferred;
import dev.inlay.processor.front.Front;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Spells the Java types of a signature for a class that is generated in one package, once they all exist. */
final class TypeNames {
    private final Front front;
    private final String packageName;

    TypeNames(Front front, String packageName) {
        this.front = front;
        this.packageName = packageName;
    }

    TypeName of(TypeMirror type, Origin use) {
        check(type, use);
        return TypeName.get(type);
    }

    TypeVariableName of(TypeParameterElement variable, Origin use) {
        variable.getBounds().forEach(bound -> check(bound, use));
        return TypeVariableName.get(variable);
    }

    private void check(TypeMirror type, Origin use) {
        switch (type.getKind()) {
            case ERROR -> throw new Deferred(type.toString(), use);
            case ARRAY -> check(((ArrayType) type).getComponentType(), use);
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                Stream.ofNullable(wildcard.getExtendsBound()).forEach(bound -> check(bound, use));
                Stream.ofNullable(wildcard.getSuperBound()).forEach(bound -> check(bound, use));
            }
            case DECLARED -> {
                DeclaredType declared = (DeclaredType) type;
                front.requireNameable((TypeElement) declared.asElement(), packageName, use);
                check(declared.getEnclosingType(), use);
                declared.getTypeArguments().forEach(argument -> check(argument, use));
            }
            default -> {}
        }
    }
}
