package dev.inlay.processor.front.layout;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Fixed;
import dev.inlay.annotations.Length;
import dev.inlay.annotations.Tag;
import dev.inlay.processor.declaration.Bits;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.declaration.Marks;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.declaration.Ranges;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.OptionalInt;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of one case or one component. */
final class MarkReader {
    private MarkReader() {}

    static boolean isMarked(Element type, Origin origin) {
        return List.of(Tag.class, Fixed.class, dev.inlay.annotations.Ptr.class).stream()
                .anyMatch(mark -> Annotation.find(type, mark, origin).isPresent());
    }

    static Marks marks(Element type, boolean inExplicitLayout, Origin origin) {
        Marks.Tag tag = Annotation.find(type, Tag.class, origin)
                .map(given -> new Marks.Tag(given.list("value", Long.class), given.flag("otherwise")))
                .orElse(null);
        if (tag != null && tag.otherwise() && !tag.values().isEmpty()) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    origin,
                    "the @Tag of " + type.getSimpleName() + " has both values and otherwise; keep one, and give the"
                            + " constant bits of an otherwise variant with @Fixed");
        }
        List<Marks.Fixed> fixed = Annotation.all(type, Fixed.class, origin).stream()
                .map(given -> new Marks.Fixed(
                        Ranges.parse(given.get("at", String.class), origin), given.get("value", Long.class)))
                .toList();
        return new Marks(tag, fixed, ptr(type, origin), inExplicitLayout);
    }

    static Field field(Element component, Type type, List<ClassName> layouts, Origin origin) {
        String name = component.getSimpleName().toString();
        Bits bits = Annotation.find(component, dev.inlay.annotations.Bits.class, origin)
                .map(given -> new Bits(
                        size(given, "@Bits of " + name, origin),
                        at(given, origin),
                        given.flag("signed"),
                        given.optional("shift", Integer.class).orElse(0),
                        given.optional("bias", Long.class).orElse(0L),
                        given.flag("stolen")))
                .orElse(Bits.NONE);
        OptionalInt length = Annotation.find(component, Length.class, origin)
                .map(given -> size(given, "@Length of " + name, origin))
                .orElse(OptionalInt.empty());
        Field field = new Field(name, type, bits, ptr(component, origin), length, layouts, origin);
        if (length.isPresent() && !field.isSequence()) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    origin,
                    "@Length is for an array, a List or a String, but " + name + " has the type " + type.displayName()
                            + "; remove it");
        }
        boolean sizesTarget = field.ptr() != null && !field.isCounted();
        if (bits.at() != null
                && !sizesTarget
                && bits.width().orElse(bits.at().width()) != bits.at().width()) {
            throw new Refusal(
                    ErrorCode.BAD_WIDTH,
                    origin,
                    name + " is given " + bits.width().orElseThrow() + " bits, but \"" + bits.at() + "\" has "
                            + bits.at().width() + "; leave out the width");
        }
        return field;
    }

    private static OptionalInt size(Annotation annotation, String what, Origin origin) {
        if (!annotation.has("value")) {
            return OptionalInt.empty();
        }
        int size = annotation.get("value", Integer.class);
        if (size < 0) {
            throw new Refusal(ErrorCode.BAD_WIDTH, origin, "the " + what + " is " + size + "; it cannot be negative");
        }
        if (size > Limits.WIDTH) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    origin,
                    "the " + what + " is " + size + ", but the limit is " + Limits.WIDTH
                            + "; keep large data in an array or a List without @Length");
        }
        return OptionalInt.of(size);
    }

    private static @Nullable Ranges at(Annotation annotation, Origin origin) {
        return annotation
                .optional("at", String.class)
                .map(text -> Ranges.parse(text, origin))
                .orElse(null);
    }

    private static @Nullable Ptr ptr(Element element, Origin origin) {
        return Annotation.find(element, dev.inlay.annotations.Ptr.class, origin)
                .map(given -> new Ptr(at(given, origin), align(given, origin), given.flag("absolute")))
                .orElse(null);
    }

    private static OptionalInt align(Annotation ptr, Origin origin) {
        if (!ptr.has("align")) {
            return OptionalInt.empty();
        }
        int align = ptr.get("align", Integer.class);
        if (align <= 0 || Integer.bitCount(align) != 1 || align > Limits.ALIGNMENT) {
            throw new Refusal(
                    align > Limits.ALIGNMENT ? ErrorCode.LIMIT : ErrorCode.BAD_WIDTH,
                    origin,
                    "align is " + align + "; give a power of two from 1 to " + Limits.ALIGNMENT);
        }
        return OptionalInt.of(align);
    }
}
