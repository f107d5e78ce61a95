package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What C and Rust agree on: the size and alignment of a component on x86-64, or on i686 where pointers have 32 bits. On
 * both, nothing is aligned to more than a pointer.
 */
final class Machine {
    private final Subject subject;
    private final Recursion recursion;
    private final Parts parts;
    private final int leastEnumBytes;

    Machine(Planner planner, Subject subject, int leastEnumBytes) {
        this.subject = subject;
        this.recursion = planner.recursion();
        this.parts = new Parts(planner, subject, this::part);
        this.leastEnumBytes = leastEnumBytes;
    }

    /** The members of a variant: its components, or else one pointer to the struct that they make. */
    List<Part> members(Case.Leaf leaf, Function<List<Part>, Part> struct) {
        if (!recursion.isBoxed(subject, leaf)) {
            return components(leaf);
        }
        Slot slot = slot(leaf.marks().ptr());
        return List.of(neverNull(slot.pointingTo(subject.whole(leaf), false, () -> struct.apply(components(leaf)))));
    }

    Part part(Field field) {
        if (!field.isIndirect()) {
            return value(field);
        }
        Slot slot = slot(field.ptr());
        return neverNull(
                field.isCounted() ? slot.counting(field, parts) : slot.pointingTo(field, false, () -> value(field)));
    }

    private List<Part> components(Case.Leaf leaf) {
        return leaf.fields().stream().map(this::part).toList();
    }

    private Part value(Field field) {
        Part natural = parts.value(field);
        if (field.isSequence() || field.type() instanceof DataType) {
            Room room = natural.room();
            return natural.widenedTo(
                    Room.ofBytes(room.bytes(), Math.min(room.align(), subject.pointerBytes()), room.niche()));
        }
        boolean isEnum = field.type() instanceof Type.EnumType;
        int bytes = Math.max(integerBytes(natural.width()), isEnum && parts.isUnsized(field) ? leastEnumBytes : 0);
        Part value = parts.filling(field, bytes * Byte.SIZE);
        Room.Niche niche = null;
        if (isEnum && value.width() == bytes * Byte.SIZE) {
            niche = Room.Niche.from(value.room().limit(), bytes);
        } else if (field.type().unboxed() == Primitive.BOOLEAN
                && parts.isUnsized(field)
                && !field.bits().isArithmetic()) {
            niche = Room.Niche.from(BigInteger.TWO, bytes);
        }
        return value.widenedTo(Room.ofBytes(bytes, Math.clamp(bytes, 1, subject.pointerBytes()), niche));
    }

    /** The size of the smallest integer that has some bits, or past 64 of an array of the widest. */
    static int integerBytes(int bits) {
        int bytes = Math.ceilDiv(bits, Byte.SIZE);
        return bytes == 0 || bytes > Long.BYTES ? Spots.roundUp(bytes, Long.BYTES) : 1 << Room.bitsFor(bytes);
    }

    private Part neverNull(Part pointer) {
        int bytes = subject.pointerBytes();
        return pointer.widenedTo(Room.ofBytes(bytes, bytes, new Room.Niche(0, bytes, BigInteger.ZERO, BigInteger.ONE)));
    }

    private Slot slot(@Nullable Ptr ptr) {
        return Slot.machine(subject.pointerBits(), Slot.pointer(ptr, subject.pointerBytes()));
    }
}
