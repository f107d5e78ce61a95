package dev.inlay.processor.strategy;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.declaration.Ranges;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Pattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rule that does what the annotations say. An anonymous record is as wide as its components need. */
final class Explicit implements Rule {
    private final Subject subject;
    private final Parts parts;

    Explicit(Planner planner, Subject subject) {
        this.subject = subject;
        this.parts = new Parts(planner, subject, this::part);
    }

    @Override
    public Plan plan() {
        int bits = wordBits();
        boolean isNeverZero = alwaysPoints(subject.cases());
        return new Plan(
                bits, Room.full(bits).with(new Room.Pointers(false, isNeverZero)), () -> forms(bits), Notes::new);
    }

    /** Whether every value of a case has a pointer in its word. */
    private static boolean alwaysPoints(Case node) {
        return node.marks().ptr() != null
                || switch (node) {
                    case Case.Group group -> group.members().stream().allMatch(Explicit::alwaysPoints);
                    case Case.Leaf leaf -> leaf.fields().stream().anyMatch(Field::isIndirect);
                };
    }

    private int wordBits() {
        Declaration declaration = subject.declaration();
        if (declaration != null) {
            return ((Declaration.Explicit) declaration.mode()).bits();
        }
        return subject.leaves().getFirst().marks().ptr() != null
                ? Long.SIZE
                : sketches(Limits.WIDTH).getFirst().extent(0);
    }

    private List<Sketch> sketches(int wordBits) {
        return Routes.of(subject.cases(), wordBits).stream()
                .map(route -> new Sketch(this, subject, route, wordBits))
                .toList();
    }

    private List<Form> forms(int wordBits) {
        List<Sketch> sketches = sketches(wordBits);
        Map<ClassName, Integer> longest = new HashMap<>();
        for (Sketch sketch : sketches) {
            for (int i = 0; i < sketch.pointers().size(); i++) {
                longest.merge(sketch.pointers().get(i).name(), sketch.extent(i + 1), Math::max);
            }
        }
        // Where bit 0 lies in a block's last byte, the blocks behind one pointer agree on it only if they are equally
        // long.
        boolean startsAtEnd = subject.style().bigEndian() != subject.style().msbFirst();
        return sketches.stream()
                .map(sketch -> sketch.finish(depth -> {
                    if (depth == 0) {
                        return wordBits;
                    }
                    Case owner = sketch.pointers().get(depth - 1);
                    return startsAtEnd ? Objects.requireNonNull(longest.get(owner.name())) : sketch.extent(depth);
                }))
                .toList();
    }

    @Override
    public Part part(Field field) {
        return part(field, Pattern.ANY);
    }

    /** How a component of a form with this provenance is stored. */
    Part part(Field field, Pattern provenance) {
        if (field.isCounted()) {
            return slotOf(field).counting(field, parts);
        }
        return field.ptr() == null
                ? parts.value(field, provenance)
                : slotOf(field).pointingTo(field, subject.style().msbFirst(), () -> parts.value(field, provenance));
    }

    /** The slot of a component that lies behind a pointer. */
    Slot slotOf(Field field) {
        Ranges at = field.bits().at();
        int width = at != null
                ? at.width()
                : field.isCounted() ? field.bits().width().orElse(Long.SIZE) : Long.SIZE;
        Ptr ptr = Objects.requireNonNullElse(field.ptr(), Ptr.PLAIN);
        return Slot.explicit(width, ptr, subject.style().msbFirst(), field.name(), field.origin());
    }
}
