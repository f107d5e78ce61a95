package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Bits;
import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The values of OCaml's runtime. A word with bit 0 set is an immediate: a number, or a variant without components. Any
 * other points to the first field of a block, just after a header of {@code size << 10 | colour << 8 | tag}. Immediate
 * variants and block variants are numbered apart, so {@code None} is 1 and {@code Some(B)} is {@code &[1 << 10 | 0, 3]}.
 */
final class Ocaml implements Rule {
    private static final int SIZE_SHIFT = 10;

    /** The tags from this one up belong to the runtime. */
    private static final int FIRST_RESERVED_TAG = 246;

    private static final int ABSTRACT_TAG = 251;
    private static final int STRING_TAG = 252;
    private static final int DOUBLE_TAG = 253;
    private static final int DOUBLE_ARRAY_TAG = 254;

    private final Subject subject;
    private final int wordBits;
    private final Parts parts;

    /** For sequences of doubles, whose elements are not boxed. */
    private final Parts flat;

    Ocaml(Planner planner, Subject subject) {
        this.subject = subject;
        this.wordBits = subject.pointerBits();
        this.parts = new Parts(planner, subject, this::part);
        this.flat = new Parts(planner, subject, parts::value);
    }

    @Override
    public Plan plan() {
        List<Case.Leaf> immediates = subject.leaves().stream()
                .filter(leaf -> leaf.fields().isEmpty())
                .toList();
        List<Case.Leaf> boxed = subject.leaves().stream()
                .filter(leaf -> !leaf.fields().isEmpty())
                .toList();
        if (boxed.size() > FIRST_RESERVED_TAG) {
            Case.Leaf leaf = boxed.get(FIRST_RESERVED_TAG);
            throw subject.cannotServe(
                    subject.whole(leaf),
                    "has no tag left, as OCaml allows " + FIRST_RESERVED_TAG + " variants with components",
                    "use BOXED or COMPACT");
        }
        Map<Case.Leaf, Part> words = new HashMap<>();
        for (int i = 0; i < immediates.size(); i++) {
            words.put(immediates.get(i), Part.constant(subject.whole(immediates.get(i)), wordBits, 2L * i + 1));
        }
        for (int i = 0; i < boxed.size(); i++) {
            words.put(boxed.get(i), variant(boxed.get(i), i));
        }
        return Plan.ofOneWord(
                subject,
                leaf -> Objects.requireNonNull(words.get(leaf)),
                () -> new Notes()
                        .records("immediate, with bit 0 set", immediates.stream())
                        .records("boxed, with the tag in the low byte of the header", boxed.stream()));
    }

    private Part variant(Case.Leaf leaf, int tag) {
        Field owner = subject.whole(leaf);
        boolean isFlat = subject.is(DataType.Kind.RECORD)
                && leaf.fields().stream().allMatch(field -> field.type() == Primitive.DOUBLE && isPlain(field));
        Part pointer = block(owner, subject.sharedPtr(), isFlat ? DOUBLE_ARRAY_TAG : tag, () -> {
            Struct fields = new Struct(owner);
            leaf.fields().forEach(field -> fields.append(isFlat ? parts.value(field) : part(field), wordBits));
            return fields.toPart();
        });
        return new Struct(owner)
                .put(pointer, 0)
                .put(Part.constant(owner, 1, 0), 0)
                .toPart();
    }

    @Override
    public Part part(Field field) {
        if (field.isCounted()) {
            return counted(field);
        }
        return field.ptr() == null ? word(field) : block(field, field.ptr(), 0, () -> word(field));
    }

    private Part word(Field field) {
        if (parts.alike(field).isPresent()) {
            return parts.value(field);
        }
        if (field.type() instanceof Type.Sequence) {
            boolean isFlat = holdsDoubles(field);
            return block(field, null, isFlat ? DOUBLE_ARRAY_TAG : 0, () -> (isFlat ? flat : parts).value(field));
        }
        Part value = parts.filling(field, wordBits - 1);
        if (value.width() < wordBits && !value.needsWholeBytes()) {
            return new Struct(field)
                    .put(Part.constant(field, 1, 1), 0)
                    .put(value, 1)
                    .toPart(Room.full(wordBits));
        }
        boolean isDouble = field.type().unboxed() == Primitive.DOUBLE && value.width() == Double.SIZE;
        return block(field, null, isDouble ? DOUBLE_TAG : ABSTRACT_TAG, () -> value);
    }

    private Part counted(Field field) {
        int bytes = subject.pointerBytes();
        Encoding.Header header = new Encoding.Header(SIZE_SHIFT, 0, 0);
        if (field.type() == Type.Builtin.STRING) {
            header = new Encoding.Header(SIZE_SHIFT, STRING_TAG, bytes);
        } else if (holdsDoubles(field)) {
            header = new Encoding.Header(SIZE_SHIFT + Room.bitsFor(Double.BYTES / bytes), DOUBLE_ARRAY_TAG, 0);
        }
        Slot slot = slot(field, field.ptr());
        return slot.holding((holdsDoubles(field) ? flat : parts)
                .counted(field, slot.pointer(), slot.addressWidth(), bytes, header));
    }

    /** A pointer to some fields. The header's colour is unused bits: written as 0, and ignored when read. */
    private Part block(Field owner, @Nullable Ptr ptr, int tag, Supplier<Part> content) {
        return slot(owner, ptr).pointingTo(owner, false, () -> {
            Part fields = content.get();
            return new Struct(owner)
                    .put(Part.constant(owner, Byte.SIZE, tag), 0)
                    .put(
                            Part.constant(owner, wordBits - SIZE_SHIFT, Math.ceilDiv(fields.width(), wordBits)),
                            SIZE_SHIFT)
                    .put(fields, wordBits)
                    .toPart();
        });
    }

    private Slot slot(Field owner, @Nullable Ptr ptr) {
        int bytes = subject.pointerBytes();
        Pointer asked = Slot.pointer(ptr, bytes);
        if (asked.align() != bytes) {
            throw subject.cannotServe(
                    owner,
                    "asks for align = " + asked.align() + ", but OCaml aligns every block to " + bytes,
                    "remove align, or use BOXED or COMPACT");
        }
        return Slot.machine(wordBits, new Pointer(bytes, asked.absolute(), bytes));
    }

    private static boolean holdsDoubles(Field field) {
        return field.type() instanceof Type.Sequence sequence
                && sequence.element().unboxed() == Primitive.DOUBLE
                && field.bits().equals(Bits.NONE);
    }

    private static boolean isPlain(Field field) {
        return field.ptr() == null && field.bits().equals(Bits.NONE);
    }
}
