package dev.inlay.processor.front;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * Carries the type arguments of a sealed interface down to its records. For {@code Result<String, Long>}, {@code record
 * Err<X, E>(E error) implements Result<X, E>} has {@code Long} for {@code E}, and a record that implements {@code
 * Result<Integer, E>} is no variant at all.
 */
final class TypeArguments {
    private TypeArguments() {}

    /** The records of a hierarchy whose root has these arguments, in order, with what their type variables stand for. */
    static SequencedMap<TypeElement, Map<Element, Type>> ofRecords(
            SequencedMap<TypeElement, List<TypeElement>> hierarchy, List<Type> arguments) {
        TypeElement root = hierarchy.firstEntry().getKey();
        Map<Element, Type> variables = new HashMap<>();
        matchAll(((DeclaredType) root.asType()).getTypeArguments(), arguments, variables);
        SequencedMap<TypeElement, Map<Element, Type>> found = new LinkedHashMap<>();
        descend(root, variables, hierarchy, found);
        found.keySet().removeIf(type -> !hierarchy.getOrDefault(type, List.of()).isEmpty());
        return found;
    }

    private static void descend(
            TypeElement type,
            Map<Element, Type> variables,
            Map<TypeElement, List<TypeElement>> hierarchy,
            Map<TypeElement, Map<Element, Type>> found) {
        if (found.putIfAbsent(type, variables) != null) {
            return;
        }
        for (TypeElement subtype : hierarchy.getOrDefault(type, List.of())) {
            Map<Element, Type> inherited = new HashMap<>();
            if (inherits(subtype, type, variables, inherited)) {
                descend(subtype, inherited, hierarchy, found);
            }
        }
    }

    private static boolean inherits(
            TypeElement subtype, TypeElement parent, Map<Element, Type> ofParent, Map<Element, Type> ofSubtype) {
        for (TypeMirror implemented : subtype.getInterfaces()) {
            if (implemented instanceof DeclaredType declared
                    && declared.asElement().equals(parent)) {
                List<? extends TypeMirror> written = declared.getTypeArguments();
                for (int i = 0; i < written.size(); i++) {
                    Type actual = ofParent.get(parent.getTypeParameters().get(i));
                    if (actual != null && !match(written.get(i), actual, ofSubtype)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean matchAll(
            List<? extends TypeMirror> written, List<Type> actual, Map<Element, Type> variables) {
        boolean all = written.size() == actual.size();
        for (int i = 0; all && i < written.size(); i++) {
            all = match(written.get(i), actual.get(i), variables);
        }
        return all;
    }

    private static boolean match(TypeMirror written, Type actual, Map<Element, Type> variables) {
        return switch (written.getKind()) {
            case TYPEVAR ->
                variables
                        .computeIfAbsent(((TypeVariable) written).asElement(), _ -> actual)
                        .equals(actual);
            case ARRAY ->
                actual instanceof Type.Sequence(var element, var isList)
                        && !isList
                        && match(((ArrayType) written).getComponentType(), element, variables);
            case DECLARED -> {
                DeclaredType declared = (DeclaredType) written;
                ClassName name = ClassName.get((TypeElement) declared.asElement());
                yield name.equals(
                                actual.javaType() instanceof ParameterizedTypeName p ? p.rawType() : actual.javaType())
                        && matchAll(declared.getTypeArguments(), argumentsOf(actual), variables);
            }
            default -> written.getKind().name().equals(actual.toString());
        };
    }

    private static List<Type> argumentsOf(Type type) {
        return switch (type) {
            case DataType data -> data.arguments();
            case Type.Sequence sequence -> List.of(sequence.element());
            default -> List.of();
        };
    }
}
