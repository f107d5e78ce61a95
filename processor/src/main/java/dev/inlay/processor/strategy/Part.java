package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A component that is measured but not yet placed. Whatever lies behind its pointers is looked at only when it is.
 *
 * @param needsWholeBytes whether it must start on a byte
 * @param field the component, or what stands for a whole record
 * @param stored present if the part is nothing but a value in its low bits
 */
record Part(
        Field field,
        Room room,
        boolean needsWholeBytes,
        @Nullable Stored stored,
        Placer placer) {
    /** A value in {@code bits} bits. */
    record Stored(Supplier<Encoding> encoding, int bits) {}

    /** Adds a part's fragment, and any constants that go with it, to a form. */
    interface Placer {
        void place(Draft form, Spot spot);
    }

    /** A value that fills its spot. */
    static Part plain(Field field, Room room, Supplier<Encoding> encoding) {
        return new Part(
                field,
                room,
                false,
                new Stored(encoding, room.width()),
                (form, spot) -> form.fragment(field, spot, encoding.get()));
    }

    /** Constant bits in the form of a record, for which {@code owner} stands. */
    static Part constant(Field owner, int width, BigInteger value) {
        return new Part(owner, Room.full(width), false, null, (form, spot) -> form.constant(spot, value));
    }

    static Part constant(Field owner, int width, long value) {
        return constant(owner, width, BigInteger.valueOf(value));
    }

    /** Bits that other parts fill, and that never hold the value by which a sibling is known. */
    static Part unlike(Field owner, String sibling, int width, BigInteger value) {
        return new Part(
                owner,
                Room.full(width),
                false,
                null,
                (form, spot) ->
                        form.require(new Condition.Unlike(sibling, List.of(new Condition.Constant(spot, value)))));
    }

    /** The {@code width} bits of a pointer to a block that holds only {@code target}, in the bits that are filled first. */
    static Part behind(Field field, Pointer pointer, int width, boolean atTop, Supplier<Part> target) {
        return new Part(field, Room.full(width), false, null, (form, address) -> {
            Part value = target.get();
            int bytes = Spots.blockBytes(value.width(), pointer);
            int low = atTop ? bytes * Byte.SIZE - value.width() : 0;
            value.place(form, form.block(new Block(address, pointer, bytes)), low);
        });
    }

    int width() {
        return room.width();
    }

    void place(Draft form, Spot spot) {
        placer.place(form, spot);
    }

    /** Places it from bit {@code low} of a block, or of the word if that is null. */
    void place(Draft form, @Nullable Block block, int low) {

        place(form, Spots.range(block, low, width()));
    }

    /** It, in some pieces of a wider slot. */
    Part inSlot(Room slot, List<BitRange> pieces) {
        return new Part(field, slot, needsWholeBytes, null, (form, spot) -> place(form, Spots.select(spot, pieces)));
    }

    /** It, in the low bits of a slot that is at least as wide. */
    Part widenedTo(Room slot) {
        return new Part(
                field, slot, needsWholeBytes, stored, (form, spot) -> place(form, Spots.select(spot, 0, width())));
    }
}
