package dev.inlay.processor.front.kernel;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.As;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The types and members that one kernel's methods name. */
final class KernelTypes {
    private final Front front;
    private final Elements elements;
    private final String packageName;
    private final Map<DataType, List<DataType>> supertypes = new HashMap<>();

    KernelTypes(Front front, String packageName) {
        this.front = front;
        this.elements = front.environment().getElementUtils();
        this.packageName = packageName;
    }

    /** The sealed interfaces above each data type met so far. */
    Map<DataType, List<DataType>> supertypes() {
        return supertypes;
    }

    /** The type of a value; that of a boxed one is its primitive. */
    Type of(TypeMirror mirror, Origin use) {
        TypeMirror bound = upperBound(mirror);
        Type type = inSubset(bound, use).unboxed();
        if (type instanceof DataType data && !supertypes.containsKey(data)) {
            supertypes.put(data, sealedAbove(bound, use));
        }
        return type;
    }

    private Type inSubset(TypeMirror mirror, Origin use) {
        try {
            return front.type(mirror, use);
        } catch (Refusal refusal) {
            Problem first = refusal.problems().getFirst();
            if (first.code() == ErrorCode.UNSUPPORTED_TYPE && first.origin().equals(use)) {
                throw new Refusal(
                        ErrorCode.OUTSIDE_SUBSET,
                        use,
                        "a kernel has only the types of components, and " + first.message());
            }
            throw refusal;
        }
    }

    /** What the branches of {@code c ? new A() : new B()} have in common is {@code Record & T}; it counts as a T. */
    TypeMirror upperBound(TypeMirror mirror) {
        if (mirror.getKind() != TypeKind.INTERSECTION) {
            return mirror;
        }
        for (TypeMirror bound : ((IntersectionType) mirror).getBounds()) {
            if (isSealed(bound)) {
                return bound;
            }
        }
        return mirror;
    }

    private List<DataType> sealedAbove(TypeMirror mirror, Origin use) {
        List<DataType> found = new ArrayList<>();
        Deque<TypeMirror> pending = new ArrayDeque<>(List.of(mirror));
        while (!pending.isEmpty()) {
            for (TypeMirror parent : front.environment().getTypeUtils().directSupertypes(pending.remove())) {
                if (isSealed(parent) && dataType(parent, use) instanceof DataType type && !found.contains(type)) {
                    found.add(type);
                    pending.add(parent);
                }
            }
        }
        return found;
    }

    /** A record may implement a sealed interface that is no data, such as one that also permits a class. */
    private @Nullable Type dataType(TypeMirror sealed, Origin use) {
        try {
            return front.type(sealed, use);
        } catch (Refusal _) {
            return null;
        }
    }

    private static boolean isSealed(TypeMirror mirror) {
        return mirror.getKind() == TypeKind.DECLARED
                && ((DeclaredType) mirror).asElement().getModifiers().contains(Modifier.SEALED);
    }

    boolean isRecordOrSealed(TypeMirror mirror) {
        TypeMirror bound = upperBound(mirror);
        return isSealed(bound)
                || (bound.getKind() == TypeKind.DECLARED
                        && ((DeclaredType) bound).asElement().getKind() == ElementKind.RECORD);
    }

    boolean isString(TypeMirror mirror) {
        return is(mirror, ClassName.get(String.class));
    }

    boolean is(TypeMirror mirror, ClassName name) {
        return mirror.getKind() == TypeKind.DECLARED
                && nameOf(((DeclaredType) mirror).asElement()).equals(name);
    }

    /** The class of a field, a method or a constructor. */
    static TypeElement ownerOf(Element member) {
        return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    }

    ClassName nameOf(Element type) {
        return front.nameOf((TypeElement) type);
    }

    /** The declaration that {@code @As} on a variable or a method names. */
    @Nullable
    ClassName pickedLayout(Element element, Origin origin) {
        return Annotation.find(element, As.class, origin)
                .map(as -> front.layoutClass(as.get("value", TypeMirror.class), origin))
                .orElse(null);
    }

    /** Whether a record's constructor is the one that the compiler writes, as far as can be known. */
    boolean isImplicitConstructor(ExecutableElement constructor, boolean inSource) {
        return inSource ? elements.getOrigin(constructor) == Elements.Origin.MANDATED : hasComponentTypes(constructor);
    }

    private boolean hasComponentTypes(ExecutableElement constructor) {
        List<? extends Element> components = ownerOf(constructor).getRecordComponents();
        return erased(components).equals(erased(constructor.getParameters()));
    }

    private List<String> erased(List<? extends Element> variables) {
        return variables.stream()
                .map(each -> front.environment()
                        .getTypeUtils()
                        .erasure(each.asType())
                        .toString())
                .toList();
    }

    /** Refuses a class or a constructor that the generated classes could not name. */
    void requireVisible(Element member, Origin use) {
        boolean isNear = elements.getPackageOf(member).getQualifiedName().contentEquals(packageName);
        for (Element each = member;
                each instanceof TypeElement || each instanceof ExecutableElement;
                each = each.getEnclosingElement()) {
            if (isNear
                    ? each.getModifiers().contains(Modifier.PRIVATE)
                    : !each.getModifiers().contains(Modifier.PUBLIC)) {
                throw new Refusal(
                        ErrorCode.INACCESSIBLE,
                        use,
                        "generated code must name " + each + "; make it " + (isNear ? "package-private or " : "")
                                + "public");
            }
        }
    }
}
