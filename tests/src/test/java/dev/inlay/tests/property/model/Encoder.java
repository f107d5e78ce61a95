package dev.inlay.tests.property.model;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns values into images. */
public final class Encoder {
    private record Styled(Layout layout, Order order) {}

    private final Map<Layout, List<Case.Leaf>> records = new HashMap<>();
    private final Map<Styled, List<Form>> forms = new HashMap<>();

    /** The image of a value, unless it does not fit or would read back as another variant. */
    public Optional<Image> encode(Layout layout, Value value) {
        try {
            return Optional.of(word(layout, layout.orderIn(Order.PLAIN), value));
        } catch (Misfit _) {
            return Optional.empty();
        }
    }

    private Image word(Layout layout, Order order, Value value) {
        List<Case.Leaf> leaves =
                records.computeIfAbsent(layout, _ -> layout.root().leaves());
        Map<String, Value> parts = new HashMap<>();
        int chosen = 0;
        while (!leaves.get(chosen).provenance().matches(value, parts)) {
            chosen++;
        }
        if (layout.isOpaque()) {
            // Only to learn whether they fit.
            leaves.get(chosen).fields().forEach(field -> value(field, order, parts.get(field.name())));
            return Image.UNKNOWN;
        }
        List<Form> all = forms.computeIfAbsent(new Styled(layout, order), _ -> Form.of(layout, order));
        Form form = all.get(chosen);
        Image inner = null;
        for (int depth = form.areas().size() - 1; depth >= 0; depth--) {
            int size = depth == 0 ? layout.bits() : form.blockSize(depth, all, order);
            inner = area(form.areas().get(depth), size, order, parts, inner);
        }
        return inner;
    }

    private Image area(Area area, int size, Order order, Map<String, Value> parts, Image next) {
        Image image = fill(area, size, order, parts, next);
        if (readsAsRival(area, image, order)) {
            Map<String, Value> canonical = new HashMap<>(parts);
            area.fields.forEach((field, place) -> {
                if (Image.mask(order.positions(place, size))
                                .and(image.watched())
                                .signum()
                        != 0) {
                    canonical.put(field.name(), parts.get(field.name()).withOneNaN());
                }
            });
            Image again = fill(area, size, order, canonical, next);
            Misfit.unless(!readsAsRival(area, again, order));
            return again;
        }
        return image;
    }

    private Image fill(Area area, int size, Order order, Map<String, Value> parts, Image next) {
        Image image = Image.blank(size);
        for (Case.Fixed constant : area.constants) {
            image = image.with(
                    order.positions(constant.at(), size),
                    Image.of(constant.at().size(), BigInteger.valueOf(constant.value())));
        }
        for (List<Case.Fixed> rival : area.rivals) {
            for (Case.Fixed constant : rival) {
                image = image.watching(order.positions(constant.at(), size));
            }
        }
        for (var placed : area.fields.entrySet()) {
            Field field = placed.getKey();
            image = image.with(order.positions(placed.getValue(), size), field(field, order, parts.get(field.name())));
        }
        return next == null
                ? image
                : image.with(new Image.Link(
                        order.positions(area.address, size), area.owner.marks().pointer(), order.bigEndian(), next));
    }

    /** In a sound layout, a sibling's tag that lies over a pointer is one that no pointer has. */
    private static boolean readsAsRival(Area area, Image image, Order order) {
        return area.rivals.stream()
                .anyMatch(rival -> rival.stream().allMatch(constant -> {
                    List<Integer> positions = order.positions(constant.at(), image.size());
                    return Image.mask(positions).and(image.pointerBits()).signum() == 0
                            && Image.gather(image.bits(), positions).equals(BigInteger.valueOf(constant.value()));
                }));
    }

    /** What lies at the place of a field: its value, or a slot that points to it. */
    private Image field(Field field, Order order, Value value) {
        Image content = value(field, order, value);
        if (!field.isIndirect()) {
            return content;
        }
        Pointer pointer = field.slotPointer();
        if (!field.type().isCounted()) {
            int size = pointer.blockSize(content.size());
            content = Image.blank(size).with(order.positions(order.run(0, content.size()), size), content);
        }
        int slot = field.width();
        return Image.blank(slot)
                .with(new Image.Link(
                        order.positions(pointer.address(slot, order), slot), pointer, order.bigEndian(), content));
    }

    private Image value(Field field, Order order, Value value) {
        return switch (field.type()) {
            case Type.Numeric type -> number(type, ((Value.Scalar) value).number());
            case Type.Enumerated type ->
                Image.of(type.width(), BigInteger.valueOf(type.codes().get(((Value.Constant) value).ordinal())));
            case Type.Text type -> Sequences.text(field, order, type, ((Value.Text) value).text());
            case Type.Sequence type ->
                Sequences.items(
                        field,
                        order,
                        type,
                        ((Value.Items) value)
                                .items().stream()
                                        .map(item -> field(field.element(), order, item))
                                        .toList());
            case Data _ -> {
                Image word = word(field.layout(), field.layout().orderIn(order), value);
                yield field.isForeignTo(order) ? word.inOtherByteOrder() : word;
            }
        };
    }

    private static Image number(Type.Numeric type, BigInteger number) {
        BigInteger step = number.shiftRight(type.shift());
        Misfit.unless(
                step.shiftLeft(type.shift()).equals(number) && type.steps().contains(step));
        return Image.of(type.width(), Span.wrap(step.add(BigInteger.valueOf(type.bias())), type.width()));
    }
}
