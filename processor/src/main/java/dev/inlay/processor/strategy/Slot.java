package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Pointer;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bits that hold a pointer.
 *
 * @param address the pieces of them that the pointer needs; the others are spare
 */
record Slot(int width, Pointer pointer, List<BitRange> address) {
    private static final int DEFAULT_ALIGNMENT = 8;

    /** A slot as the user describes it. */
    static Slot explicit(int width, Ptr ptr, boolean msbFirst, String owner, Origin origin) {
        Pointer pointer = pointer(ptr, DEFAULT_ALIGNMENT);
        Numbering numbering = new Numbering(msbFirst, width);
        List<BitRange> address = ptr.at() == null
                ? aligned(Math.min(width, Long.SIZE), pointer)
                : numbering.pieces(numbering.bitsOf(ptr.at()));
        if (address.isEmpty()) {
            throw new Refusal(
                    ErrorCode.BAD_WIDTH,
                    origin,
                    width + " bits leave no room for the pointer of " + owner + ", which is aligned to "
                            + pointer.align() + "; give it more, or name its bits with @Ptr(at = ...)");
        }
        if (address.stream().anyMatch(piece -> piece.high() >= width)) {
            throw new Refusal(
                    ErrorCode.OUT_OF_WORD,
                    origin,
                    "the pointer of " + owner + " takes \"" + ptr.at() + "\", but its word or slot has only " + width
                            + " bits, numbered from 0; move it, or give it more");
        }
        return new Slot(width, pointer, address);
    }

    /** A slot that holds the offset itself, as a machine's pointer does. */
    static Slot machine(int width, Pointer pointer) {
        return new Slot(width, pointer, aligned(width, pointer));
    }

    /** The pointer that a {@code @Ptr} asks for, if there is one. */
    static Pointer pointer(@Nullable Ptr given, int defaultAlignment) {
        Ptr ptr = Objects.requireNonNullElse(given, Ptr.PLAIN);
        return new Pointer(ptr.align().orElse(defaultAlignment), ptr.absolute(), 0);
    }

    private static List<BitRange> aligned(int reach, Pointer pointer) {
        return Spots.range(null, pointer.shift(), Math.max(0, reach - pointer.shift()))
                .pieces();
    }

    int addressWidth() {
        return address.stream().mapToInt(BitRange::width).sum();
    }

    /** The slot as a part that points to a block with one value. */
    Part pointingTo(Field field, boolean atTop, Supplier<Part> target) {
        return holding(Part.behind(field, pointer, addressWidth(), atTop, target));
    }

    /** The slot as a part that points to a sequence, whose count is as wide as the slot. */
    Part counting(Field field, Parts parts) {
        int countBytes = Math.min(Long.BYTES, Math.ceilDiv(width, Byte.SIZE));
        return holding(parts.counted(field, pointer, addressWidth(), countBytes, Encoding.Header.PLAIN));
    }

    /** The slot as a part, given the part for its address. */
    Part holding(Part bits) {
        return bits.inSlot(Room.full(width), address);
    }
}
