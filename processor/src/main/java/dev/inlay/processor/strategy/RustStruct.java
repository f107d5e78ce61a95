package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Field;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/**
 * The order that {@code rustc} gives the fields of a struct or a variant. They fall into groups by alignment, where a
 * field whose size allows it counts as more aligned than it is. The largest niche moves towards one end, since the other
 * variants of an enum must fit on one side of it.
 */
final class RustStruct {
    private enum Bias {
        START,
        END
    }

    private final Field owner;
    private final List<Part> fields;
    private final int align;
    private final BigInteger largestNiche;

    RustStruct(Field owner, List<Part> fields) {
        this.owner = owner;
        this.fields = fields;
        this.align =
                fields.stream().mapToInt(field -> field.room().align()).max().orElse(1);
        this.largestNiche =
                fields.stream().map(field -> field.room().nicheSize()).reduce(BigInteger.ZERO, BigInteger::max);
    }

    /** The fields by themselves, most aligned first. */
    Part alone() {
        Part atStart = biased(Bias.START);
        int head = head(atStart.room());
        int tail = tail(atStart.room());
        if (head == 0 || tail == 0) {
            return atStart;
        }
        Part atEnd = biased(Bias.END);
        return head(atEnd.room()) > Math.max(head, tail) ? atEnd : atStart;
    }

    /** The order of the fields after a tag: least aligned first, so that they fill the padding. */
    List<Part> afterTag() {
        return sorted(
                Comparator.<Room>comparingInt(room -> group(room, Bias.START)).thenComparing(Room::nicheSize));
    }

    private Part biased(Bias bias) {
        Comparator<Room> withinGroup = switch (bias) {
            case START -> Comparator.comparing(Room::nicheSize).reversed().thenComparingInt(RustStruct::head);
            case END -> Comparator.comparing(Room::nicheSize).thenComparingInt(room -> -tail(room));
        };
        Struct struct = new Struct(owner);
        sorted(Comparator.<Room>comparingInt(room -> -group(room, bias)).thenComparing(withinGroup))
                .forEach(struct::appendAligned);
        Room.Niche niche = null;
        for (Struct.Member member : bias == Bias.START ? struct.members().reversed() : struct.members()) {
            Room.Niche own = member.part().room().niche();
            if (own != null && own.count().equals(largestNiche)) {
                niche = own.movedBy(member.low() / Byte.SIZE);
            }
        }
        return struct.toPart(Room.ofBytes(struct.alignedBytes(), align, niche));
    }

    private int group(Room room, Bias bias) {
        int bySize = Integer.lowestOneBit(Math.max(room.align(), room.bytes()));
        if (largestNiche.signum() == 0) {
            return bySize;
        }
        return switch (bias) {
            case START -> Math.min(align, bySize);
            case END -> room.nicheSize().equals(largestNiche) ? room.align() : bySize;
        };
    }

    private List<Part> sorted(Comparator<Room> order) {
        return fields.stream().sorted(Comparator.comparing(Part::room, order)).toList();
    }

    /** The bytes before the niche, if there is one. */
    private static int head(Room room) {
        Room.Niche niche = room.niche();
        return niche == null ? 0 : niche.offset();
    }

    /** The bytes after the niche, if there is one. */
    private static int tail(Room room) {
        Room.Niche niche = room.niche();
        return niche == null ? 0 : room.bytes() - niche.offset() - niche.bytes();
    }
}
