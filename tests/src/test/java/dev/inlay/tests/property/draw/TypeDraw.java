package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Kind;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Draws the variants of types, with every kind of component.
 *
 * <p>A layout of the other byte order must lie on whole bytes, which only its direct holder can see to. So where byte orders
 * are mixed, no declared layout is <b>nested</b>: put inside a type with no layout, or inside an inline sequence.
 */
final class TypeDraw {
    private static final List<Kind> PRIMITIVES =
            Stream.of(Kind.values()).filter(kind -> kind != Kind.BIG_INTEGER).toList();

    private final Dice dice;
    private final Climate climate;
    private final List<Type.Enumerated> enums;
    private final List<Data> offered = new ArrayList<>();

    TypeDraw(Dice dice, Climate climate) {
        this.dice = dice;
        this.climate = climate;
        this.enums = dice.some(1, 2, index -> enumeration("Enum" + index));
    }

    List<Type.Enumerated> enums() {
        return enums;
    }

    /** Lets later types hold this one. */
    void offer(Data type) {
        offered.add(type);
    }

    /** Fills a type that gets a layout. The first variant of a sealed type holds none of {@code cycle}, so values end. */
    void addVariants(Data type, int most, List<Data> cycle) {
        int count = type.isRecord() ? 1 : dice.between(cycle.isEmpty() ? 1 : 2, most);
        for (int i = 0; i < count; i++) {
            List<Data> back = type.isRecord() ? cycle.stream().limit(1).toList() : i == 0 ? List.of() : cycle;
            add(
                    type,
                    i,
                    type.isRecord() ? 6 : 3,
                    () -> !back.isEmpty() && dice.percent(45) ? recursion(dice.pick(back)) : component(offered));
        }
    }

    /** Fills a type that gets no layout. */
    void addNestedVariants(Data type) {
        for (int i = 0, count = type.isRecord() ? 1 : dice.between(1, 3); i < count; i++) {
            add(type, i, 3, () -> component(nestable(offered)));
        }
    }

    private void add(Data type, int index, int most, Supplier<Type> component) {
        int least = dice.percent(type.isRecord() || index > 0 ? 10 : 50) ? 0 : 1;
        type.add(
                type.isRecord() ? type.name() : type.name() + index,
                dice.some(least, least * most, i -> new Variant.Component("c" + i, component.get())));
    }

    private Type recursion(Data type) {
        return switch (dice.between(0, 11)) {
            case 0, 1 -> new Type.Sequence(type, dice.percent(60), Type.COUNTED);
            case 2 -> climate.mixed() ? type : Data.pair(argument(List.of()), type);
            case 3 -> climate.mixed() ? type : new Type.Sequence(type, dice.percent(50), dice.between(1, 2));
            case 4, 5 -> climate.mixed() || !climate.strategies() ? type : Data.optional(type);
            default -> type;
        };
    }

    private Type component(List<Data> held) {
        return switch (dice.between(0, 19)) {
            case 0, 1, 2, 3 -> held.isEmpty() ? scalar() : dice.pick(held);
            case 4 -> new Type.Text(dice.between(1, 10));
            case 5, 6 -> inline(held);
            case 7 -> Data.pair(argument(nestable(held)), argument(nestable(held)));
            case 8 -> climate.pointers() ? new Type.Text(Type.COUNTED) : scalar();
            case 9, 10 -> climate.pointers() ? sequence(argument(held), Type.COUNTED) : scalar();
            case 11, 12 -> climate.strategies() ? Data.optional(argument(nestable(held))) : scalar();
            default -> scalar();
        };
    }

    private Type inline(List<Data> held) {
        return dice.percent(60)
                ? sequence(scalar(), dice.percent(10) ? dice.between(5, 12) : dice.between(1, 4))
                : sequence(argument(nestable(held)), dice.between(1, 3));
    }

    private Type sequence(Type element, int length) {
        // Java makes no arrays of generic types.
        boolean isGeneric = element instanceof Type.Sequence inner && inner.isList();
        return new Type.Sequence(element, isGeneric || dice.percent(50), length);
    }

    /** A type that can stand where no annotation reaches. */
    private Type argument(List<Data> held) {
        return switch (dice.between(0, 9)) {
            case 0, 1, 2 -> held.isEmpty() ? dice.pick(enums) : dice.pick(held);
            case 3 -> dice.pick(enums);
            case 4 -> climate.pointers() ? new Type.Text(Type.COUNTED) : dice.pick(enums);
            case 5 -> climate.pointers() ? sequence(argument(held), Type.COUNTED) : dice.pick(enums);
            default -> natural();
        };
    }

    private List<Data> nestable(List<Data> held) {
        return held.stream()
                .filter(type -> !climate.mixed() || !type.own().isDeclared())
                .toList();
    }

    private Type scalar() {
        return switch (dice.between(0, 11)) {
            case 0, 1 -> {
                Type.Enumerated type = dice.pick(enums);
                yield dice.percent(70) ? type : type.inBits(Math.min(Long.SIZE, type.width() + dice.between(1, 9)));
            }
            case 2 -> new Type.Numeric(Kind.BIG_INTEGER, dice.between(1, 140), dice.percent(50), 0, 0);
            case 3, 4, 5 -> natural();
            default -> narrowed(dice.pick(PRIMITIVES));
        };
    }

    private Type natural() {
        Kind kind = dice.pick(PRIMITIVES);
        return Type.Numeric.natural(climate.wholeInts() || (kind != Kind.INT && kind != Kind.LONG) ? kind : Kind.SHORT);
    }

    private Type.Numeric narrowed(Kind kind) {
        if (kind == Kind.BOOLEAN) {
            return new Type.Numeric(kind, dice.between(1, 4), false, 0, 0);
        }
        int shift = dice.percent(30) ? dice.between(1, dice.percent(70) ? 3 : kind.bits() - 2) : 0;
        if (kind.isFloating()) {
            int width = kind.bits() - shift;
            return new Type.Numeric(
                    kind,
                    width,
                    false,
                    shift,
                    dice.percent(40) ? dice.bits(width).longValue() : 0);
        }
        int width = dice.between(1, dice.pick(List.of(4, 12, kind.bits(), kind.bits(), Long.SIZE)));
        long bias = dice.percent(30) ? dice.bits(dice.between(1, width)).longValue() * dice.pick(List.of(1, -1)) : 0;
        Type.Numeric type = new Type.Numeric(kind, width, dice.percent(45), shift, bias);
        return type.steps().isEmpty() || type.equals(Type.Numeric.natural(kind)) ? narrowed(kind) : type;
    }

    private Type.Enumerated enumeration(String name) {
        int count = dice.between(1, 6);
        int width = dice.pick(List.of(3, 3, 4, 8, 40));
        LongStream codes = dice.percent(50)
                ? LongStream.range(0, count)
                : LongStream.generate(() -> dice.bits(width).longValue()).distinct();
        Type.Enumerated type =
                new Type.Enumerated(name, codes.limit(count).boxed().toList(), 0);
        return type.inBits(type.naturalWidth());
    }
}
