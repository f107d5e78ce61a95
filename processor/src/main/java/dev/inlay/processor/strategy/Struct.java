package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Limits;
import java.util.ArrayList;
import java.util.List;

/** Parts side by side, which together are a part again. */
final class Struct {
    /** A part, from bit {@code low} up. */
    record Member(Part part, int low) {}

    private final Field owner;
    private final List<Member> members = new ArrayList<>();
    private int end;
    private int align = 1;

    /** Takes what stands for the record that it is a part of. */
    Struct(Field owner) {
        this.owner = owner;
    }

    /** Adds a part from a bit on. */
    Struct put(Part part, int low) {
        members.add(new Member(part, low));
        end = Math.max(
                end,
                Limits.requireWidth(
                        (long) low + part.width(), owner.name(), part.field().origin()));
        align = Math.max(align, part.room().align());
        return this;
    }

    /** Adds a part after the others, at a multiple of some bits. */
    Struct append(Part part, int unit) {
        return put(part, Spots.roundUp(end, unit));
    }

    /** Adds a part after the others, at its alignment. */
    Struct appendAligned(Part part) {
        return append(part, part.room().align() * Byte.SIZE);
    }

    List<Member> members() {
        return members;
    }

    /** One more than the highest bit of any part. */
    int end() {
        return end;
    }

    /** The greatest alignment of any part, in bytes. */
    int align() {
        return align;
    }

    /** The size in bytes, rounded up to the alignment. */
    int alignedBytes() {
        return Spots.roundUp(Math.ceilDiv(end, Byte.SIZE), align);
    }

    /** It, as a part that ends with its last member. */
    Part toPart() {
        return toPart(Room.full(end));
    }

    Part toPart(Room room) {
        List<Member> placed = List.copyOf(members);
        return new Part(
                owner,
                room,
                false,
                null,
                (form, spot) -> placed.forEach(member -> member.part()
                        .place(
                                form,
                                Spots.select(spot, member.low(), member.part().width()))));
    }
}
