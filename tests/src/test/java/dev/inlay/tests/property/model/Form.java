package dev.inlay.tests.property.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A record of an explicit layout with everything placed.
 *
 * @param areas the word, and then the block behind each {@code @Ptr} on the way to the record
 */
public record Form(Case.Leaf leaf, List<Area> areas) {
    /** The forms of a layout, in the order in which they are tried. */
    public static List<Form> of(Layout layout, Order order) {
        return layout.root().paths().stream()
                .map(path -> place(path, layout.bits(), order))
                .toList();
    }

    private static Form place(List<Case> path, int wordBits, Order order) {
        Form form = new Form((Case.Leaf) path.getLast(), constantsOn(path, order));
        for (Field field : form.leaf.fields()) {
            if (!field.at().isEmpty()) {
                form.areaOf(field).fields.put(field, field.at());
            }
        }
        for (int depth = 0; depth < form.areas.size() - 1; depth++) {
            Area area = form.areas.get(depth);
            Pointer pointer = area.owner.marks().pointer();
            area.address = depth == 0 || !pointer.at().isEmpty()
                    ? pointer.address(wordBits, order)
                    : area.lowestAddress(pointer);
        }
        for (Field field : form.leaf.fields()) {
            if (field.at().isEmpty()) {
                Area area = form.areaOf(field);
                area.fields.put(
                        field, field.isIndirect() ? area.lowestSlot(field.slotPointer()) : area.lowest(field.width()));
            }
        }
        return form;
    }

    private static List<Area> constantsOn(List<Case> path, Order order) {
        List<Area> areas = new ArrayList<>(List.of(new Area(order)));
        for (int i = 0; i < path.size(); i++) {
            Case step = path.get(i);
            Area area = areas.getLast();
            if (i > 0 && path.get(i - 1) instanceof Case.Group parent) {
                area.constants.addAll(parent.constantsOf(step));
                parent.members().stream()
                        .filter(sibling ->
                                step.marks().otherwise() && !sibling.marks().otherwise())
                        .forEach(sibling -> area.rivals.add(parent.constantsOf(sibling)));
            } else {
                area.constants.addAll(step.marks().fixed());
            }
            if (step.marks().pointer() != null) {
                area.owner = step;
                areas.add(new Area(order));
            }
        }
        return areas;
    }

    public boolean isInWord(Field field) {
        return areaOf(field).equals(areas.getFirst());
    }

    private Area areaOf(Field field) {
        return areas.get(areas.size() - (field.stolen() ? 2 : 1));
    }

    /**
     * The size of a block in bits. Where bit 0 is in a block's last byte, all blocks behind one {@code @Ptr} are as long
     * as the longest, or their tags could not be found.
     */
    int blockSize(int depth, List<Form> all, Order order) {
        Case owner = areas.get(depth - 1).owner;
        int extent = (order.bigEndian() == order.msbFirst() ? List.of(this) : all)
                .stream()
                        .filter(form -> form.areas.size() > depth
                                && form.areas.get(depth - 1).owner.name().equals(owner.name()))
                        .mapToInt(form -> form.areas.get(depth).extent())
                        .max()
                        .orElseThrow();
        return owner.marks().pointer().blockSize(extent);
    }
}
