package dev.inlay.processor.front.matcher;

import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.front.Deferred;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * The methods of an interface, its own and inherited. Its own come first, in source order; then those of the interfaces
 * that it extends, from left to right, but each interface before all that it extends.
 */
final class Methods {
    /**
     * One member of the interface.
     *
     * @param type its signature as a member, which its first declaration gives
     * @param declarations each overrides those after it
     */
    record Method(ExecutableType type, List<ExecutableElement> declarations) {}

    private final Types types;
    private final TypeElement owner;
    private final Map<String, List<Method>> byName = new LinkedHashMap<>();
    private final Map<ExecutableElement, Method> byDeclaration = new LinkedHashMap<>();

    Methods(Types types, TypeElement owner, Origin origin) {
        this.types = types;
        this.owner = owner;
        List<TypeElement> generalFirst = new ArrayList<>();
        visit(owner, new HashSet<>(), generalFirst, origin);
        for (TypeElement type : generalFirst.reversed()) {
            for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
                add(method);
            }
        }
    }

    /** Every declaration in order, with the member that it declares. */
    Map<ExecutableElement, Method> byDeclaration() {
        return byDeclaration;
    }

    Set<String> names() {
        return byName.keySet();
    }

    List<Method> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    private void visit(TypeElement type, Set<TypeElement> seen, List<TypeElement> finished, Origin origin) {
        if (!seen.add(type)) {
            return;
        }
        for (TypeMirror parent : type.getInterfaces().reversed()) {
            if (parent.getKind() == TypeKind.ERROR) {
                throw new Deferred(parent.toString(), origin);
            }
            visit((TypeElement) types.asElement(parent), seen, finished, origin);
        }
        finished.add(type);
    }

    private void add(ExecutableElement declaration) {
        Set<Modifier> modifiers = declaration.getModifiers();
        boolean isOwn = owner.equals(declaration.getEnclosingElement());
        if (!isOwn && (modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE))) {
            return;
        }
        ExecutableType type = (ExecutableType) types.asMemberOf((DeclaredType) owner.asType(), declaration);
        List<Method> overloads =
                byName.computeIfAbsent(declaration.getSimpleName().toString(), _ -> new ArrayList<>());
        // A type that is still missing equals every other, so an interface's own overloads are never compared.
        Method method = overloads.stream()
                .filter(each -> !isOwn && types.isSubsignature(each.type(), type))
                .findFirst()
                .orElseGet(() -> {
                    overloads.add(new Method(type, new ArrayList<>()));
                    return overloads.getLast();
                });
        method.declarations().add(declaration);
        byDeclaration.put(declaration, method);
    }
}
