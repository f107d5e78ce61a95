package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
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

    /** What stands for a whole record where a part needs a component. */
    Field whole(Case.Leaf leaf) {
        return Field.plain(leaf.name().simpleName(), type, leaf.origin());
    }

    /** The position of a record among the variants, in a subject of a strategy. */
    static int indexOf(Case.Leaf leaf) {
        return Objects.requireNonNull(leaf.variant()).index();
    }

    /** The first {@code @Ptr} on any of its records, for a rule that gives them all the same pointer. */
    @Nullable
    Ptr sharedPtr() {
        return sharedPtr(leaves);
    }

    static @Nullable Ptr sharedPtr(List<Case.Leaf> leaves) {
        return leaves.stream()
                .map(leaf -> leaf.marks().ptr())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Whether another subject is laid out by the same strategy, with pointers as wide. */
    boolean isLike(Subject other) {
        return style.strategy() == other.style.strategy() && pointerBits() == other.pointerBits();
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

    int pointerBytes() {
        return pointerBits() / Byte.SIZE;
    }

    /** The refusal of a component that its strategy has no way to store. */
    Refusal cannotServe(Field field, String reason, String mend) {
        return new Refusal(
                ErrorCode.STRATEGY_CANNOT_SERVE,
                field.origin(),
                style.strategy() + " cannot lay out " + this + ": " + field.name() + " " + reason + "; " + mend);
    }

    @Override
    public String toString() {
        return declaration == null ? type.displayName() : declaration.name().simpleName();
    }
}
