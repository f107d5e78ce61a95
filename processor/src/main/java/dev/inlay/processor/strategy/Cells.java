package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.strategy.Boxity.Kind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How {@code DOUBLE_ENDED} makes one word of a component, or of all the components of a variant. */
final class Cells {
    private final Subject subject;
    private final Parts parts;

    Cells(Planner planner, Subject subject) {
        this.subject = subject;
        this.parts = new Parts(planner, subject, this::part);
    }

    /** How many bits at the top of a word no pointer takes. */
    static int highBits(Subject subject) {
        return subject.pointerBits() == Long.SIZE ? 16 : 3;
    }

    /** Whether the components of a variant lie in a block of their own. */
    static boolean isTuple(Case.Leaf leaf) {
        return leaf.fields().size() > 1 || leaf.marks().ptr() != null;
    }

    /** The subject whose word is the component's, if its boxity is one to be inferred. */
    Optional<Subject> unboxed(Field field) {
        return field.ptr() == null ? parts.alike(field) : Optional.empty();
    }

    /** The bits that a component needs, as far as that is known without inference. */
    Kind kindOf(Field field) {
        if (field.ptr() != null || field.isSequence() || field.type().unboxed() == Primitive.DOUBLE) {
            return Kind.BOX;
        }
        int width = parts.value(field).width();
        boolean fillsWord =
                parts.isUnsized(field) && field.type().unboxed() instanceof Primitive type && type != Primitive.BOOLEAN;
        if (!fillsWord && width <= subject.pointerBits() - highBits(subject)) {
            return Kind.ENUM;
        }
        return width <= subject.pointerBits() ? Kind.HUB : Kind.BOX;
    }

    Part part(Field field) {
        return cell(field, subject.pointerBits());
    }

    /** The argument of a variant with components, in the low {@code width} bits of a word. */
    Part argument(Case.Leaf leaf, int width) {
        if (!isTuple(leaf)) {
            return cell(leaf.fields().getFirst(), width);
        }
        Field owner = subject.whole(leaf);
        return slot(leaf.marks().ptr(), width).pointingTo(owner, false, () -> {
            Struct tuple = new Struct(owner);
            leaf.fields().forEach(field -> tuple.append(part(field), subject.pointerBits()));
            return tuple.toPart();
        });
    }

    private Part cell(Field field, int width) {
        if (unboxed(field).isPresent()) {
            return parts.value(field.withWidth(width));
        }
        if (kindOf(field) != Kind.BOX) {
            return parts.filling(field, width).widenedTo(Room.full(width));
        }
        Slot slot = slot(field.ptr(), width);
        return field.isCounted()
                ? slot.holding(parts.counted(
                        field, slot.pointer(), slot.addressWidth(), subject.pointerBytes(), Encoding.Header.PLAIN))
                : slot.pointingTo(field, false, () -> parts.inWords(field));
    }

    /** A wide pointer is the offset itself. A narrow one has no bit to lose, and starts just above the low tag. */
    Slot slot(@Nullable Ptr ptr, int width) {
        Pointer asked = Slot.pointer(ptr, subject.pointerBytes());
        Pointer pointer = new Pointer(Math.max(asked.align(), subject.pointerBytes()), asked.absolute(), 0);
        int low = subject.pointerBits() == Long.SIZE ? pointer.shift() : 1;
        return new Slot(width, pointer, List.of(new BitRange(low, subject.pointerBits() - highBits(subject) - low)));
    }
}
