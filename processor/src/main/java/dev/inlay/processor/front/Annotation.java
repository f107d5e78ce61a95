package dev.inlay.processor.front;

import dev.inlay.processor.diagnostic.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The elements that a user gave one annotation; defaults are the caller's business. A value that the compiler could not
 * resolve, which may be a constant or a class that is not generated yet, throws {@link Deferred}.
 */
public final class Annotation {
    /** What javac gives in place of a value that it could not resolve. */
    private static final String UNRESOLVED = "<error>";

    private final AnnotationMirror mirror;
    private final Origin origin;
    private final Map<String, Object> values = new HashMap<>();

    private Annotation(AnnotationMirror mirror, Origin origin) {
        this.mirror = mirror;
        this.origin = origin;
        mirror.getElementValues()
                .forEach((member, value) -> values.put(member.getSimpleName().toString(), value.getValue()));
    }

    /** The annotation of a type on an element, if it is there. */
    public static Optional<Annotation> find(Element element, Class<?> type, Origin origin) {
        return all(element, type, origin).stream().findFirst();
    }

    /** The annotations of a repeatable type on an element, in source order. */
    public static List<Annotation> all(Element element, Class<?> type, Origin origin) {
        List<Annotation> found = new ArrayList<>();
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            String name = ((TypeElement) mirror.getAnnotationType().asElement())
                    .getQualifiedName()
                    .toString();
            if (name.equals(type.getName())) {
                found.add(new Annotation(mirror, origin));
            } else if (name.equals(type.getName() + ".List")) {
                new Annotation(mirror, origin)
                        .list("value", AnnotationMirror.class)
                        .forEach(each -> found.add(new Annotation(each, origin)));
            }
        }
        return found;
    }

    /** Whether the user gave an element. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** An element that has no default, or is known to be given. */
    public <T> T get(String name, Class<T> type) {
        Object value = values.get(name);
        if (!type.isInstance(value)) {
            throw unresolved(name);
        }
        return resolved(name, type.cast(value));
    }

    /** An element that may be left out. */
    public <T> Optional<T> optional(String name, Class<T> type) {
        return has(name) ? Optional.of(get(name, type)) : Optional.empty();
    }

    /** A boolean element whose default is false. */
    public boolean flag(String name) {
        return optional(name, Boolean.class).orElse(false);
    }

    /** An element of an enum type. */
    public <E extends Enum<E>> E constant(String name, E otherwise) {
        return optional(name, VariableElement.class)
                .map(constant -> Enum.valueOf(
                        otherwise.getDeclaringClass(), constant.getSimpleName().toString()))
                .orElse(otherwise);
    }

    /** An element of an array type, which is empty when it is left out. */
    public <T> List<T> list(String name, Class<T> type) {
        Object given = values.getOrDefault(name, List.of());
        List<T> result = new ArrayList<>();
        for (Object each : given instanceof List<?> list ? list : List.of(given)) {
            Object value = each instanceof AnnotationValue wrapped ? wrapped.getValue() : each;
            if (!type.isInstance(value)) {
                throw unresolved(name);
            }
            result.add(resolved(name, type.cast(value)));
        }
        return result;
    }

    private <T> T resolved(String name, T value) {
        if (UNRESOLVED.equals(value) || (value instanceof TypeMirror type && type.getKind() == TypeKind.ERROR)) {
            throw unresolved(name);
        }
        return value;
    }

    private Deferred unresolved(String name) {
        return new Deferred(
                "the " + name + " of @" + mirror.getAnnotationType().asElement().getSimpleName(), origin);
    }
}
