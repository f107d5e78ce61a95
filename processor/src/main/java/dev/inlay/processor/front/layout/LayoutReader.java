package dev.inlay.processor.front.layout;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.ArrayLayout;
import dev.inlay.annotations.BitOrder;
import dev.inlay.annotations.Endian;
import dev.inlay.annotations.Fixed;
import dev.inlay.annotations.From;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Strategy;
import dev.inlay.annotations.Tag;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.front.Hierarchies;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads one {@code @Layout}. */
final class LayoutReader {
    private static final List<Class<?>> OF_CASES = List.of(Split.class, Tag.class, Fixed.class, Ptr.class, From.class);

    private final Front front;
    private final TypeElement element;
    private final Annotation layout;
    private final Origin origin;
    private final ClassName name;

    LayoutReader(Front front, TypeElement element, Annotation layout, Origin origin) {
        this.front = front;
        this.element = element;
        this.layout = layout;
        this.origin = origin;
        this.name = front.nameOf(element);
    }

    Declaration read() {
        Declaration.Mode mode = layout.has("bits") ? explicit() : automatic();
        Optional<TypeMirror> of = front.furtherLayoutOf(element, origin);
        Declaration.Role role = role(of.isPresent(), mode);
        requireShape(role == Declaration.Role.NAME);
        Type type = front.type(of.orElse(element.asType()), origin);
        if (!(type instanceof DataType || type instanceof Type.EnumType)) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED_TYPE,
                    origin,
                    "a layout is of a record, a sealed interface or an enum; make " + type.displayName()
                            + " the component of a record");
        }
        if (element.getKind() == ElementKind.ENUM && !(type instanceof Type.EnumType)) {
            throw misplaced("the enum " + name.simpleName() + " can only be a layout of an enum; for the forms of "
                    + type.displayName() + ", use a sealed interface");
        }
        front.requireAccessible(type, name.packageName(), origin);
        List<ClassName> converts = layout.list("converts", TypeMirror.class).stream()
                .map(other -> front.layoutClass(other, origin))
                .distinct()
                .toList();
        ArrayLayout arrays = layout.constant("arrays", ArrayLayout.ROWS);
        return new Declaration(
                new Layout.Declared(name, handle(), isPublic(), converts, arrays), type, role, mode, origin);
    }

    private Declaration.Role role(boolean isFurther, Declaration.Mode mode) {
        if (isFurther && mode instanceof Declaration.Automatic) {
            return Declaration.Role.NAME;
        }
        if (element.getKind() == ElementKind.ENUM) {
            return Declaration.Role.CODES;
        }
        return isFurther ? Declaration.Role.FORMS : Declaration.Role.VARIANTS;
    }

    private Declaration.Mode explicit() {
        refuseAny(List.of("strategy", "pointerBits"), "an automatic layout; leave it out, or leave out bits");
        int bits = layout.get("bits", Integer.class);
        if (bits < 0) {
            throw new Refusal(
                    ErrorCode.BAD_WIDTH,
                    origin,
                    name.simpleName() + " cannot have " + bits + " bits; leave out bits for an automatic layout");
        }
        return new Declaration.Explicit(
                Limits.requireWidth(bits, name.simpleName(), origin),
                isBigEndian(),
                layout.constant("bitOrder", BitOrder.LSB_FIRST) == BitOrder.MSB_FIRST);
    }

    private Declaration.Mode automatic() {
        if (layout.constant("bitOrder", BitOrder.LSB_FIRST) != BitOrder.LSB_FIRST) {
            refuseAny(List.of("bitOrder"), "an explicit layout; leave it out, or give bits");
        }
        Strategy strategy = layout.constant("strategy", Strategy.COMPACT);
        if (isBigEndian() && strategy != Strategy.COMPACT && strategy != Strategy.DENSE) {
            throw misplaced("endian on " + name.simpleName() + " cannot be BIG, as " + strategy
                    + " follows a little-endian machine; leave it out, use COMPACT, or give bits");
        }
        int pointerBits = layout.optional("pointerBits", Integer.class).orElse(Long.SIZE);
        if (pointerBits != Long.SIZE && pointerBits != Integer.SIZE) {
            throw new Refusal(
                    ErrorCode.BAD_WIDTH,
                    origin,
                    "pointerBits is " + pointerBits
                            + "; give 64 or 32, or write an explicit layout with @Ptr(at = ...)");
        }
        return new Declaration.Automatic(strategy, pointerBits, isBigEndian());
    }

    private boolean isBigEndian() {
        return layout.constant("endian", Endian.LITTLE) == Endian.BIG;
    }

    private void refuseAny(List<String> elements, String whoseAndMend) {
        for (String given : elements) {
            if (layout.has(given)) {
                throw misplaced(given + " on " + name.simpleName() + " belongs to " + whoseAndMend);
            }
        }
    }

    private void requireShape(boolean isNameOnly) {
        boolean isEnum = element.getKind() == ElementKind.ENUM;
        if (isNameOnly && (element.getKind() != ElementKind.INTERFACE || Hierarchies.isData(element))) {
            throw misplaced("an automatic layout of another type has no forms of its own; declare it as `interface "
                    + name.simpleName() + " {}`, or give bits");
        }
        if (!isNameOnly && !isEnum && !Hierarchies.isData(element)) {
            throw misplaced("@Layout stands on a record, a sealed interface or an enum, and " + name.simpleName()
                    + " is none of these; make it one");
        }
        if (!element.getTypeParameters().isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED_TYPE,
                    origin,
                    "the size of " + name.simpleName() + " depends on its type arguments; leave out @Layout here, and"
                            + " use it with concrete arguments as the component of a record that has one");
        }
        for (Class<?> annotation : isNameOnly || isEnum ? OF_CASES : List.<Class<?>>of()) {
            if (Annotation.find(element, annotation, origin).isPresent()) {
                throw misplaced("@" + annotation.getSimpleName() + " means nothing on " + name.simpleName()
                        + ", which is no record or sealed interface; remove it");
            }
        }
    }

    private ClassName handle() {
        String given = layout.optional("name", String.class).orElse("");
        String simple = "Packed" + (given.isEmpty() ? String.join("_", name.simpleNames()) : given);
        if (!SourceVersion.isIdentifier(simple) || simple.codePoints().anyMatch(Character::isIdentifierIgnorable)) {
            throw new Refusal(
                    ErrorCode.BAD_NAME,
                    origin,
                    "name = \"" + given
                            + "\" cannot follow Packed in the name of a class; use letters, digits and underscores");
        }
        return ClassName.get(name.packageName(), simple);
    }

    private boolean isPublic() {
        for (Element outer = element; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
            if (!outer.getModifiers().contains(Modifier.PUBLIC)) {
                return false;
            }
        }
        return true;
    }

    private Refusal misplaced(String message) {
        return new Refusal(ErrorCode.MISPLACED_ANNOTATION, origin, message);
    }
}
