package dev.inlay.processor.declaration;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A component of a record.
 *
 * @param type its type; where a form's component names a layout, the type that the layout is of
 * @param layouts the declarations that it picks for its type or for types inside it, by {@code @As} or by naming them
 */
public record Field(
        String name,
        Type type,
        Bits bits,
        @Nullable Ptr ptr,
        OptionalInt length,
        List<ClassName> layouts,
        Origin origin) {
    public Field {
        layouts = List.copyOf(layouts);
    }

    /** A component with no annotation. */
    public static Field plain(String name, Type type, Origin origin) {
        return new Field(name, type, Bits.NONE, null, OptionalInt.empty(), List.of(), origin);
    }

    /** It, with another width for its value. */
    public Field withWidth(int width) {
        return withWidth(width, bits.signed());
    }

    /** It, with another width and sign for its value. */
    public Field withWidth(int width, boolean signed) {
        Bits other = new Bits(OptionalInt.of(width), null, signed, bits.shift(), bits.bias(), false);
        return new Field(name, type, other, ptr, length, layouts, origin);
    }

    /** Whether it is an array, a list or a string. */
    public boolean isSequence() {
        return type instanceof Type.Sequence || type == Type.Builtin.STRING;
    }

    /** Whether it is a sequence with a count, which lies behind a pointer even without {@code @Ptr}. */
    public boolean isCounted() {
        return isSequence() && length.isEmpty();
    }

    /** Whether its place holds a pointer to it. */
    public boolean isIndirect() {
        return ptr != null || isCounted();
    }

    /** The width that {@code @Bits} gives its value, as opposed to a pointer's slot. */
    public OptionalInt valueWidth() {
        if (isCounted()) {
            return OptionalInt.empty();
        }
        return ptr == null && bits.at() != null ? OptionalInt.of(bits.at().width()) : bits.width();
    }
}
