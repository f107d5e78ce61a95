package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type to be laid out in a style. There is one for each layout, and it is equal only to itself. */
final class Subject {
    private final Type type;
    private final @Nullable Declaration declaration;
    private final @Nullable Case cases;
    private final List<Case.Leaf> leaves;
    private final Style style;
    private final Origin origin;

    /** Takes no cases for an enum that is stored as its code. */
    Subject(Type type, @Nullable Declaration declaration, @Nullable Case cases, Style style, Origin origin) {
        this.type = type;
        this.declaration = declaration;
        this.cases = cases;
        this.leaves = cases == null ? List.of() : cases.leaves();
        this.style = style;
        this.origin = origin;
    }

    Type type() {
        return type;
    }

    @Nullable
    Declaration declaration() {
        return declaration;
    }

    Case cases() {
        return Objects.requireNonNull(cases);
    }

    /** Its records, in the order of its forms. */
    List<Case.Leaf> leaves() {
        return leaves;
    }

    /** The components of all its records. */
    List<Field> fields() {
        return leaves.stream().flatMap(leaf -> leaf.fields().stream()).toList();
    }

    Style style() {
        return style;
    }

    Origin origin() {
        return origin;
    }

    boolean is(DataType.Kind kind) {
        return type instanceof DataType data && data.kind() == kind;
    }

    /** The width of a pointer. */
    int pointerBits() {
        return style.pointerBits();
    }

    @Override
    public String toString() {
        return declaration == null ? type.displayName() : declaration.name().simpleName();
    }
}
