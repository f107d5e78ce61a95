package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Case;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Field;
import dev.inlay.tests.property.model.Order;
import dev.inlay.tests.property.model.Pointer;
import dev.inlay.tests.property.model.Type;
import java.util.ArrayList;
import java.util.List;

/** Draws where the components of a record lie, and what pointers look like. */
final class FieldDraw {
    /** Reaches 4 MB at any alignment, which no value that is drawn fills. */
    private static final int LEAST_ADDRESS = 22;

    private static final int MACHINE_ADDRESS = 48;
    private static final int SPARE_BITS = 3;

    private final Dice dice;
    private final Order order;
    private final List<Data> cycle;
    private final Climate climate;

    FieldDraw(Dice dice, Order order, List<Data> cycle, Climate climate) {
        this.dice = dice;
        this.order = order;
        this.cycle = cycle;
        this.climate = climate;
    }

    Case.Leaf place(Case.Leaf leaf, Site site) {
        int placing = dice.pick(List.of(0, 50, 100));
        List<Field> placed = new ArrayList<>();
        for (Field field : leaf.fields()) {
            boolean stolen = site.outer() != null && isScalar(field) && field.width() < 10 && dice.percent(40);
            placed.add(place(field, stolen, stolen ? site.outer() : site.room(), placing));
        }
        site.room().require(unplacedBits(placed, false));
        if (site.outer() != null) {
            site.outer().require(unplacedBits(placed, true));
        }
        return leaf.withFields(placed);
    }

    /** A slot may or may not put its spare bits over constants; the finished layout shows which. */
    private static int unplacedBits(List<Field> fields, boolean stolen) {
        return fields.stream()
                .filter(field -> field.stolen() == stolen && field.at().isEmpty())
                .mapToInt(field -> field.width() - (field.isIndirect() ? SPARE_BITS : 0))
                .sum();
    }

    private Field place(Field field, boolean stolen, Room room, int placing) {
        boolean isPlaced = room.isWatched() || dice.percent(placing);
        boolean isBoxed = (room.isWord() && holdsCycle(field.type()))
                || (!field.type().isCounted() && field.isOpaque())
                || (climate.pointers() && !stolen && dice.percent(field.type().isCounted() ? 40 : 8));
        if (isBoxed || field.type().isCounted()) {
            int slot = isPlaced ? dice.pick(List.of(32, 32, 64, dice.between(30, 80))) : Long.SIZE;
            return field.withPointer(isBoxed ? pointerIn(slot) : null)
                    .withPlace(isPlaced ? room.take(slot, Room.Use.OTHER) : List.of());
        }
        int width = field.width();
        List<Integer> at = List.of();
        if (field.isForeignTo(order) || (isPlaced && width > 0 && !room.isWord() && dice.percent(40))) {
            at = room.takeBytes(width);
        } else if (isPlaced) {
            at = room.take(width, isScalar(field) ? Room.Use.SCALAR : Room.Use.OTHER);
        }
        return new Field(field.name(), field.type(), at, stolen, null, field.picked());
    }

    private static boolean isScalar(Field field) {
        return field.type() instanceof Type.Numeric || field.type() instanceof Type.Enumerated;
    }

    private boolean holdsCycle(Type type) {
        return switch (type) {
            case Data data -> cycle.contains(data) || data.arguments().stream().anyMatch(this::holdsCycle);
            case Type.Sequence sequence -> !sequence.isCounted() && holdsCycle(sequence.element());
            case Type.Numeric _, Type.Enumerated _, Type.Text _ -> false;
        };
    }

    /** A pointer that has a word or slot to itself. */
    Pointer pointerIn(int slot) {
        if (dice.percent(50)) {
            return pointerAtDefault(slot);
        }
        return pointer(new Room(dice, order, slot).take(addressWidth(slot), Room.Use.OTHER));
    }

    /** A pointer among other things in a block. */
    Pointer pointerIn(Room block) {
        return pointer(block.take(addressWidth(Long.SIZE), Room.Use.OTHER));
    }

    Pointer pointerAtDefault(int slot) {
        return new Pointer(List.of(), align(), isAbsolute(slot));
    }

    private int addressWidth(int slot) {
        return dice.between(LEAST_ADDRESS, Math.min(slot, Long.SIZE));
    }

    private Pointer pointer(List<Integer> at) {
        return new Pointer(at, align(), isAbsolute(at.size()));
    }

    private int align() {
        return dice.pick(List.of(1, 2, 4, 8, 8, 8, 8, 16, 16, 64));
    }

    private boolean isAbsolute(int reach) {
        return climate.absolute() && reach >= MACHINE_ADDRESS && dice.percent(70);
    }
}
