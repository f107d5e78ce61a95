package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.declaration.Ranges;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One record of an explicit layout with everything placed, still in the user's numbers. Its areas are the word and one
 * block for each pointer on its route. Whatever has a place of its own comes first; then the rest take the lowest free
 * bits, in order.
 */
final class Sketch {
    /** The bits of the area that lies behind {@code depth} pointers. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
    private record Place(int depth, int[] bits) {}

    private record Link(Pointer pointer, Place address) {}

    private record Placed(Part part, Place place) {}

    private final Subject subject;
    private final Routes.Route route;
    private final Case.Leaf leaf;
    private final boolean msbFirst;
    private final List<Area> areas = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Placed> parts = new ArrayList<>();

    Sketch(Explicit rule, Subject subject, Routes.Route route, int wordBits) {
        this.subject = subject;
        this.route = route;
        this.leaf = (Case.Leaf) route.end();
        this.msbFirst = subject.style().msbFirst();
        for (int depth = 0; depth <= route.pointers().size(); depth++) {
            areas.add(new Area(msbFirst));
        }
        route.marks().forEach(mark -> areas.get(mark.depth()).fix(mark.at()));
        route.rivals().forEach(rival -> rival.marks().forEach(this::placeOf));

        Pattern provenance = Provenances.of(leaf, subject.type());
        for (Field field : leaf.fields()) {
            Ranges at = field.bits().at();
            if (at != null) {
                Area area = areas.get(depthOf(field));
                int[] place = area.reach(at);
                add(rule.part(field, provenance), field.bits().stolen() ? area.steal(place) : area.take(place));
            }
        }
        route.pointers().forEach(owner -> link(owner, wordBits));
        for (Field field : leaf.fields()) {
            if (field.bits().at() == null) {
                Area area = areas.get(depthOf(field));
                Part part = rule.part(field, provenance);
                add(
                        part,
                        field.isIndirect()
                                ? area.takeSlot(part.width(), rule.slotOf(field).address())
                                : area.takeLowest(part.width()));
            }
        }
    }

    private void add(Part part, int[] bits) {
        int depth = depthOf(part.field());
        Limits.requireWidth(
                extent(depth), leaf.name().simpleName(), part.field().origin());
        parts.add(new Placed(part, new Place(depth, bits)));
    }

    private int depthOf(Field field) {
        int innermost = route.pointers().size();
        if (!field.bits().stolen()) {
            return innermost;
        }
        if (innermost == 0
                && (field.bits().at() == null || leaf.fields().stream().noneMatch(Field::isIndirect))) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    field.origin(),
                    field.name() + " is stolen, but " + leaf.name().simpleName()
                            + " has no pointer to steal from; put @Ptr on the record, or remove stolen");
        }
        return Math.max(0, innermost - 1);
    }

    /** Places the pointer of a case: the word is the slot of the first, and one in a block takes a slot there. */
    private void link(Case owner, int wordBits) {
        int depth = links.size();
        Area area = areas.get(depth);
        Ptr ptr = Objects.requireNonNull(owner.marks().ptr());
        int width = depth == 0 ? wordBits : ptr.at() == null ? Long.SIZE : Limits.WIDTH;
        Slot slot = Slot.explicit(width, ptr, msbFirst, owner.name().simpleName(), owner.origin());
        int[] address;
        if (ptr.at() != null) {
            address = area.take(area.reach(ptr.at()));
        } else if (depth == 0) {
            address = area.take(Area.select(new Area(msbFirst).takeLowest(width), slot.address()));
        } else {
            address = area.takeAddress(width, slot.address());
        }
        links.add(new Link(slot.pointer(), new Place(depth, address)));
    }

    private Place placeOf(Routes.Mark mark) {
        return new Place(mark.depth(), areas.get(mark.depth()).reach(mark.at()));
    }

    /** The cases whose pointers lead to its blocks, outermost first. */
    List<Case> pointers() {
        return route.pointers();
    }

    /** How many bits the area behind {@code depth} pointers needs. */
    int extent(int depth) {
        return areas.get(depth).extent();
    }

    /** The form, once {@code bitsAt} has said how many bits the area at each depth gets. */
    Form finish(IntUnaryOperator bitsAt) {
        Draft form = new Draft(leaf, subject.type());
        Regions regions = new Regions(bitsAt.applyAsInt(0));
        for (Link link : links) {
            int bytes = Spots.blockBytes(bitsAt.applyAsInt(link.address().depth() + 1), link.pointer());
            regions.blocks.add(form.block(new Block(regions.spot(link.address()), link.pointer(), bytes)));
        }
        regions.constants(route.marks()).forEach(form::require);
        route.rivals()
                .forEach(rival -> form.require(new Condition.Unlike(rival.name(), regions.constants(rival.marks()))));
        parts.forEach(placed -> placed.part().place(form, regions.spot(placed.place())));
        Filler.of(form.build(), links.isEmpty() ? null : regions.blocks.getLast())
                .ifPresent(form::require);
        return form.build();
    }

    /** The areas once their sizes are known, which is when the user's numbers can become the model's. */
    private final class Regions {
        private final int wordBits;
        private final List<Block> blocks = new ArrayList<>();

        Regions(int wordBits) {
            this.wordBits = wordBits;
        }

        Spot spot(Place place) {
            @Nullable Block block = place.depth() == 0 ? null : blocks.get(place.depth() - 1);
            int size = block == null ? wordBits : block.bytes() * Byte.SIZE;
            return new Spot(block, new Numbering(msbFirst, size).pieces(place.bits()));
        }

        List<Condition.Constant> constants(List<Routes.Mark> marks) {
            return marks.stream()
                    .map(mark -> new Condition.Constant(spot(placeOf(mark)), mark.value()))
                    .toList();
        }
    }
}
