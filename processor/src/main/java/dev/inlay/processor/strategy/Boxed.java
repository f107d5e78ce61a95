package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.model.DataType;
import org.jspecify.annotations.Nullable;

/**
 * The uniform representation of Knit&amp;Frog. A number is a word; any other value is a pointer to a block of words, which
 * starts with the position of the variant unless the type is a record. So {@code Some(C(7))} is {@code &[1, &[2, 7]]}.
 */
final class Boxed implements Rule {
    private final Subject subject;
    private final Parts parts;

    Boxed(Planner planner, Subject subject) {
        this.subject = subject;
        this.parts = new Parts(planner, subject, this::part);
    }

    @Override
    public Plan plan() {
        Slot slot = slot(subject.sharedPtr());
        return Plan.ofOneWord(
                subject,
                leaf -> slot.pointingTo(subject.whole(leaf), false, () -> block(leaf)),
                () -> new Notes()
                        .add("tags", isTagged() ? "in the first word of each block" : "none, as a record is a tuple"));
    }

    @Override
    public Part part(Field field) {
        if (field.isCounted()) {
            return slot(field.ptr()).counting(field, parts);
        }
        return field.ptr() != null || parts.isBareEnum(field)
                ? slot(field.ptr()).pointingTo(field, false, () -> parts.inWords(field))
                : parts.inWords(field);
    }

    private Part block(Case.Leaf leaf) {
        Field owner = subject.whole(leaf);
        Struct block = new Struct(owner);
        if (isTagged()) {
            block.append(Part.constant(owner, subject.pointerBits(), Subject.indexOf(leaf)), 1);
        }
        leaf.fields().forEach(field -> block.append(part(field), subject.pointerBits()));
        return block.toPart();
    }

    private boolean isTagged() {
        return !subject.is(DataType.Kind.RECORD);
    }

    private Slot slot(@Nullable Ptr ptr) {
        return Slot.machine(subject.pointerBits(), Slot.pointer(ptr, subject.pointerBytes()));
    }
}
