package dev.inlay.processor.front;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.annotations.Layout;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Makes sure that a class generated in some package can name a type and its parts. It does not look inside a component
 * that has a layout of its own, as that layout's handle packs and unpacks it.
 */
final class Access {
    private final Front front;
    private final String packageName;
    private final Origin use;

    Access(Front front, String packageName, Origin use) {
        this.front = front;
        this.packageName = packageName;
        this.use = use;
    }

    void require(Type root) {
        Set<Type> seen = new HashSet<>();
        Deque<Type> work = new ArrayDeque<>(List.of(root));
        while (!work.isEmpty()) {
            Type type = work.pop();
            if (!seen.add(type)) {
                continue;
            }
            switch (type) {
                case Type.Sequence sequence -> work.add(sequence.element());
                case Type.EnumType enumeration -> requireClass(enumeration.javaType());
                case DataType data -> {
                    work.addAll(data.arguments());
                    if (data.kind() != DataType.Kind.OPTIONAL) {
                        TypeElement element = requireClass(data.name());
                        if (data.equals(root)
                                || Annotation.find(element, Layout.class, use).isEmpty()) {
                            data.variants().forEach(variant -> open(variant, work));
                        }
                    }
                }
                default -> {}
            }
        }
    }

    private void open(Variant variant, Deque<Type> work) {
        requireClass(variant.javaType());
        variant.components().forEach(component -> work.add(component.type()));
    }

    private TypeElement requireClass(TypeName type) {
        ClassName name = type instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) type;
        return requireClass(front.element(name, use));
    }

    TypeElement requireClass(TypeElement element) {
        ClassName name = ClassName.get(element);
        boolean isNear = name.packageName().equals(packageName);
        for (Element outer = element; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
            Set<Modifier> modifiers = outer.getModifiers();
            if (modifiers.contains(Modifier.PRIVATE) || !(isNear || modifiers.contains(Modifier.PUBLIC))) {
                throw new Refusal(
                        ErrorCode.INACCESSIBLE,
                        isNear ? front.origin(outer, use) : use,
                        "generated code must name " + String.join(".", name.simpleNames()) + ", but "
                                + outer.getSimpleName()
                                + (isNear
                                        ? " is private; make it package-private or public"
                                        : " is not public and lies in another package; make it public"));
            }
        }
        return element;
    }
}
