package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What {@code COMPACT} puts below the tag of a variant: its components, or a pointer to them. A pointer is a number like
 * any other, the offset without the low bits that alignment frees and the high bits that no heap reaches. So tags, niches
 * and stolen bits need no rules of their own for pointers.
 */
final class Payloads {
    /**
     * The bits of one variant, or of several that have their tags in their blocks.
     *
     * @param parts one for each of the records, all with the same room
     * @param stolen the components that lie beside a pointer
     */
    record Payload(List<Case.Leaf> leaves, List<Part> parts, boolean isBoxed, List<Field> stolen) {
        Room room() {
            return parts.getFirst().room();
        }
    }

    /** The alignment of a block in bytes. With 8, a pair of pointers would be a quarter padding. */
    private static final int ALIGNMENT = 4;

    /** The bits of an offset in a layout with wide pointers: 16 TiB. That leaves six bits of six bytes for tags. */
    private static final int REACH = 44;

    /** The bits of a machine's address, and the six bytes that a wide pointer takes with its tags. */
    private static final int ADDRESS = 48;

    private final Subject subject;
    private final Parts parts;

    Payloads(Planner planner, Subject subject) {
        this.subject = subject;
        this.parts = new Parts(planner, subject, this::part);
    }

    /** The width up to which a pointer's word takes tags and small components for free. */
    int spareWidth() {
        return Math.min(ADDRESS, subject.pointerBits());
    }

    /** The width of a pointer to a block. */
    int pointerWidth() {
        return widthOf(Slot.pointer(null, ALIGNMENT));
    }

    Part part(Field field) {
        if (field.isCounted()) {
            int countBytes = subject.pointerBytes();
            Pointer pointer = Slot.pointer(field.ptr(), countBytes);
            return neverNull(parts.counted(field, pointer, widthOf(pointer), countBytes, Encoding.Header.PLAIN));
        }
        return field.ptr() == null
                ? parts.value(field)
                : behind(field, Slot.pointer(field.ptr(), ALIGNMENT), () -> parts.value(field));
    }

    /** A variant in the word itself. */
    Payload inline(Case.Leaf leaf) {
        Part word = Packing.inWord(subject.whole(leaf), partsOf(leaf.fields()), Packing.keepsOrder(leaf.fields()));
        return new Payload(List.of(leaf), List.of(word), false, List.of());
    }

    /** A variant behind a pointer, beside which its small components lie, as far as a tag of some bits leaves room. */
    Payload boxed(Case.Leaf leaf, int tagBits) {
        Pointer pointer = Slot.pointer(leaf.marks().ptr(), ALIGNMENT);
        List<Field> stolen = steal(leaf, spareWidth() - tagBits - widthOf(pointer));
        List<Field> rest =
                leaf.fields().stream().filter(field -> !stolen.contains(field)).toList();
        List<Part> word = new ArrayList<>(partsOf(stolen));
        word.addFirst(block(leaf, pointer, Part.constant(subject.whole(leaf), 0, 0), rest));
        return new Payload(List.of(leaf), List.of(Packing.inOrder(subject.whole(leaf), word)), true, stolen);
    }

    /** Variants behind one pointer, each with its position among them at the start of its block. */
    Payload merged(List<Case.Leaf> leaves) {
        Pointer pointer = Slot.pointer(Subject.sharedPtr(leaves), ALIGNMENT);
        List<Part> words = new ArrayList<>();
        for (Case.Leaf leaf : leaves) {
            Part tag = Part.constant(subject.whole(leaf), Room.bitsFor(leaves.size()), words.size());
            words.add(block(leaf, pointer, tag, leaf.fields()));
        }
        return new Payload(leaves, words, true, List.of());
    }

    /** Only numbers and enums can be measured without knowing the word that they would help to decide. */
    private List<Field> steal(Case.Leaf leaf, int budget) {
        List<Field> stolen = new ArrayList<>();
        int left = budget;
        for (Field field : Packing.keepsOrder(leaf.fields()) ? List.<Field>of() : leaf.fields()) {
            boolean isScalar = field.type().unboxed() instanceof Primitive || field.type() instanceof Type.EnumType;
            if (isScalar && part(field).width() <= left) {
                left -= part(field).width();
                stolen.add(field);
            }
        }
        return stolen.size() == leaf.fields().size() ? List.of() : stolen;
    }

    private Part block(Case.Leaf leaf, Pointer pointer, Part tag, List<Field> fields) {
        return behind(
                tag.field(),
                pointer,
                () -> Packing.inBlock(
                        tag, partsOf(fields), Packing.keepsOrder(leaf.fields()), pointer.align() * Byte.SIZE));
    }

    private List<Part> partsOf(List<Field> fields) {
        return fields.stream().map(this::part).toList();
    }

    private Part behind(Field field, Pointer pointer, Supplier<Part> target) {
        return neverNull(Part.behind(field, pointer, widthOf(pointer), false, target));
    }

    private int widthOf(Pointer pointer) {
        return Math.min(pointer.absolute() ? ADDRESS : REACH, subject.pointerBits()) - pointer.shift();
    }

    private static Part neverNull(Part pointer) {
        return pointer.widenedTo(pointer.room().with(new Room.Pointers(true, true)));
    }
}
