package dev.inlay.tests.property.model;

import java.util.List;

/**
 * A component of a record, with its annotations.
 *
 * @param at its place; empty for the lowest free bits
 * @param pointer null without {@code @Ptr}
 * @param picked the layout that it picks for the core of its type; null for that type's own
 */
public record Field(String name, Type type, List<Integer> at, boolean stolen, Pointer pointer, Layout picked) {
    public static Field plain(String name, Type type) {
        return new Field(name, type, List.of(), false, null, null);
    }

    public Field withPlace(List<Integer> place) {
        return new Field(name, type, place, stolen, pointer, picked);
    }

    public Field withType(Type other) {
        return new Field(name, other, at, stolen, pointer, picked);
    }

    public Field withPointer(Pointer other) {
        return new Field(name, type, at, stolen, other, picked);
    }

    /** Whether its place is a slot for a pointer. */
    public boolean isIndirect() {
        return pointer != null || type.isCounted();
    }

    /** The pointer in its slot. */
    public Pointer slotPointer() {
        return pointer == null ? Pointer.PLAIN : pointer;
    }

    /** An element of it, which is a sequence. */
    public Field element() {
        return new Field(name, ((Type.Sequence) type).element(), List.of(), false, null, picked);
    }

    /** The layout of it, which has a data type. */
    public Layout layout() {
        return picked == null ? ((Data) type).own() : picked;
    }

    /** The bits that it takes. */
    public int width() {
        return !at.isEmpty() ? at.size() : isIndirect() ? Long.SIZE : valueWidth();
    }

    /** The bits of its value, wherever that lies. Not for one that is counted or opaque. */
    public int valueWidth() {
        return switch (type) {
            case Type.Numeric numeric -> numeric.width();
            case Type.Enumerated enumerated -> enumerated.width();
            case Type.Text text -> text.length() * Byte.SIZE;
            case Type.Sequence sequence -> sequence.length() * element().width();
            case Data _ -> layout().bits();
        };
    }

    /** Whether a strategy chooses some bits of its value, other than behind a pointer. */
    public boolean isOpaque() {
        return switch (type) {
            case Type.Sequence _ -> !element().isIndirect() && element().isOpaque();
            case Data _ -> layout().isOpaque();
            case Type.Numeric _, Type.Enumerated _, Type.Text _ -> false;
        };
    }

    /** Whether it is sure to have no pointer. */
    boolean isFlat() {
        return !isIndirect()
                && (type instanceof Type.Sequence ? element().isFlat() : !(type instanceof Data) || layout().isFlat());
    }

    /** Whether its value is a word of a layout that has the other byte order. */
    public boolean isForeignTo(Order order) {
        return type instanceof Data && layout().orderIn(order).bigEndian() != order.bigEndian();
    }
}
