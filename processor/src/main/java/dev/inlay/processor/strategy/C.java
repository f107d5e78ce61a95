package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.model.DataType;
import java.util.List;

/**
 * What a C compiler makes of a type. A record is a struct, and anything else is {@code struct { int tag; union { ... }; }}
 * with a struct for each variant, or a pointer to it where the variant is boxed.
 */
final class C implements Rule {
    private final Subject subject;
    private final Recursion recursion;
    private final Machine machine;

    C(Planner planner, Subject subject) {
        this.subject = subject;
        this.recursion = planner.recursion();
        this.machine = new Machine(planner, subject, Integer.BYTES);
    }

    @Override
    public Part part(Field field) {
        return machine.part(field);
    }

    @Override
    public Plan plan() {
        List<Part> variants = subject.leaves().stream()
                .map(leaf -> struct(leaf, machine.members(leaf, components -> struct(leaf, components))))
                .toList();
        if (subject.is(DataType.Kind.RECORD)) {
            Part record = variants.getFirst();
            return Plan.of(subject, record.width(), record.room(), _ -> record, () -> notes(record.room()));
        }
        int align = Math.max(
                Integer.BYTES,
                variants.stream().mapToInt(part -> part.room().align()).max().orElseThrow());
        int longest =
                variants.stream().mapToInt(part -> part.room().bytes()).max().orElseThrow();
        // The union follows the tag at its own alignment, which is at most twice the tag's size.
        Room room = Room.ofBytes(Spots.roundUp(align + longest, align), align, null);
        return Plan.of(
                subject,
                room.width(),
                room,
                leaf -> new Struct(subject.whole(leaf))
                        .put(Part.constant(subject.whole(leaf), Integer.SIZE, Subject.indexOf(leaf)), 0)
                        .put(variants.get(Subject.indexOf(leaf)), align * Byte.SIZE)
                        .toPart(),
                () -> notes(room).add("tags", "in an int at byte 0, before a union at byte " + align));
    }

    private Part struct(Case.Leaf leaf, List<Part> members) {
        Struct struct = new Struct(subject.whole(leaf));
        members.forEach(struct::appendAligned);
        return struct.toPart(Room.ofBytes(struct.alignedBytes(), struct.align(), null));
    }

    private Notes notes(Room room) {
        return recursion.notes(subject).add("alignment", Integer.toString(room.align()));
    }
}
