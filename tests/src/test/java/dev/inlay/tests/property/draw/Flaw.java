package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Case;
import dev.inlay.tests.property.model.Field;
import dev.inlay.tests.property.model.Form;
import dev.inlay.tests.property.model.Kind;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Order;
import dev.inlay.tests.property.model.Pattern;
import dev.inlay.tests.property.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A way to break a sound explicit layout in one place. Each has the name of the error that must follow. */
public enum Flaw {
    /** A number takes one bit of its neighbour. */
    OVERLAP(layout -> fields(
            layout,
            (form, field) -> form.leaf().fields().stream()
                    .filter(other -> isPlacedNumber(field) && isPlacedNumber(other))
                    .filter(other -> !other.equals(field) && other.stolen() == field.stolen())
                    .map(other -> moved(field, other.at().getLast())))),
    /** A number takes the first bit past the word. */
    OUT_OF_WORD(layout -> fields(
            layout,
            (form, field) -> Stream.of(field)
                    .filter(each -> isPlacedNumber(each) && form.isInWord(each))
                    .map(each -> moved(each, layout.bits())))),
    /** A stolen number takes one bit of the word's pointer. */
    STEALS_POINTER_BITS(layout -> fields(
            layout,
            (form, field) -> form.areas().getFirst().address().stream()
                    .filter(_ -> isPlacedNumber(field) && form.isInWord(field))
                    .map(bit -> moved(field, bit)))),
    /** An enum has one bit less than its greatest code. */
    ENUM_DOES_NOT_FIT(layout -> fields(
            layout,
            (_, field) -> field.type() instanceof Type.Enumerated type && type.naturalWidth() > 1 && !field.isIndirect()
                    ? Stream.of(field.withType(type.inBits(type.naturalWidth() - 1))
                            .withPlace(field.at().stream()
                                    .limit(type.naturalWidth() - 1)
                                    .toList()))
                    : Stream.empty())),
    /** A number is shifted by all its bits. */
    BAD_WIDTH(layout -> fields(
            layout,
            (_, field) -> field.type() instanceof Type.Numeric(var kind, int width, var signed, int _, long bias)
                            && kind != Kind.BIG_INTEGER
                    ? Stream.of(field.withType(new Type.Numeric(kind, width, signed, kind.bits(), bias)))
                    : Stream.empty())),
    /** A component of the layout's own type loses the pointer that keeps it out of the word. */
    INFINITE_SIZE(layout -> fields(
            layout,
            (form, field) -> Stream.of(field)
                    .filter(each ->
                            each.type().equals(layout.type()) && each.layout().equals(layout) && form.isInWord(each))
                    .map(each -> each.withPointer(null)))),
    /** A form drops a number. */
    PART_NOT_STORED(layout -> leaves(
            layout,
            form -> form.leaf().fields().stream()
                    .filter(field -> layout.isFurther() && field.type() instanceof Type.Numeric)
                    .map(field -> form.leaf().withFields(replaced(form.leaf().fields(), field, List.of()))))),
    /** A tag has one bit more than its place. */
    TAG_DOES_NOT_FIT(layout -> groups(
            layout.root(),
            group -> records(group)
                    .flatMap(leaf -> IntStream.range(0, leaf.marks().tag().size())
                            .filter(i -> group.split().get(i).size() < Long.SIZE - 1)
                            .mapToObj(i -> {
                                List<Long> tag = new ArrayList<>(leaf.marks().tag());
                                tag.set(
                                        i,
                                        tag.get(i) | (1L << group.split().get(i).size()));
                                return retagged(group, leaf, tag);
                            })))),
    /** A record has its sibling's tag. */
    AMBIGUOUS_VARIANTS(layout -> groups(
            layout.root(),
            group -> records(group)
                    .flatMap(leaf -> records(group)
                            .filter(other -> !other.equals(leaf)
                                    && !other.marks().otherwise()
                                    && other.marks().fixed().isEmpty())
                            .filter(other -> other.marks().tag().size()
                                    == leaf.marks().tag().size())
                            .map(other -> retagged(group, leaf, other.marks().tag()))))),
    /** The last form, which no other stands in for, is gone. */
    VALUE_WITHOUT_FORM(layout -> groups(
            layout.root(),
            group -> Stream.of(layout.root().leaves().getLast())
                    .filter(last -> layout.isFurther()
                            && group.members().size() > 1
                            && group.members().contains(last))
                    .map(last -> group.withMembers(replaced(group.members(), last, List.of()))))),
    /** A special case comes after the general one. */
    DEAD_FORM(layout -> groups(
            layout.root(),
            group -> records(group)
                    .flatMap(special -> records(group)
                            .filter(general ->
                                    !general.equals(special) && covers(general.provenance(), special.provenance()))
                            .map(general -> group.withMembers(replaced(
                                    replaced(group.members(), special, List.of()),
                                    general,
                                    List.of(general, special)))))));

    @SuppressWarnings("ImmutableEnumChecker") // None has any state.
    private final Function<Layout, Stream<Case>> breakages;

    Flaw(Function<Layout, Stream<Case>> breakages) {
        this.breakages = breakages;
    }

    /** The first world from some seed on that can have this flaw, broken in one of the places where it can. */
    public World inWorldFrom(long seed) {
        for (long next = seed; ; next++) {
            World world = World.of(next);
            for (Layout layout : world.layoutsOf(world.main())) {
                List<Case> broken =
                        layout.isOpaque() ? List.of() : breakages.apply(layout).toList();
                if (!broken.isEmpty()) {
                    layout.define(new Dice(next).pick(broken));
                    return world.neededBy(layout);
                }
            }
        }
    }

    private static boolean isPlacedNumber(Field field) {
        return field.type() instanceof Type.Numeric && !field.at().isEmpty() && !field.isIndirect();
    }

    private static Field moved(Field field, int bit) {
        return field.withPlace(replaced(field.at(), field.at().getFirst(), List.of(bit)));
    }

    private static Case retagged(Case.Group group, Case.Leaf leaf, List<Long> tag) {
        return group.withMembers(replaced(
                group.members(), leaf, List.of(leaf.withMarks(leaf.marks().withTag(tag)))));
    }

    private static boolean covers(Pattern general, Pattern special) {
        return (general instanceof Pattern.Bind bind && bind.inner() instanceof Pattern.Any)
                || (general instanceof Pattern.Constructor(var variant, var parts)
                        && special instanceof Pattern.Constructor other
                        && variant.equals(other.variant())
                        && IntStream.range(0, parts.size())
                                .allMatch(
                                        i -> covers(parts.get(i), other.parts().get(i))));
    }

    private static Stream<Case.Leaf> records(Case.Group group) {
        return group.members().stream().filter(Case.Leaf.class::isInstance).map(Case.Leaf.class::cast);
    }

    /** The hierarchy with one component changed, in each way. */
    private static Stream<Case> fields(Layout layout, BiFunction<Form, Field, Stream<Field>> changes) {
        return leaves(
                layout,
                form -> form.leaf().fields().stream()
                        .flatMap(field -> changes.apply(form, field)
                                .map(changed -> form.leaf()
                                        .withFields(replaced(form.leaf().fields(), field, List.of(changed))))));
    }

    /** The hierarchy with one record changed, in each way. */
    private static Stream<Case> leaves(Layout layout, Function<Form, Stream<Case>> changes) {
        return Form.of(layout, layout.orderIn(Order.PLAIN)).stream()
                .flatMap(form ->
                        cases(layout.root(), node -> node.equals(form.leaf()) ? changes.apply(form) : Stream.empty()));
    }

    /** The hierarchy with one interface changed, in each way. */
    private static Stream<Case> groups(Case root, Function<Case.Group, Stream<Case>> changes) {
        return cases(root, node -> node instanceof Case.Group group ? changes.apply(group) : Stream.empty());
    }

    private static Stream<Case> cases(Case node, Function<Case, Stream<Case>> changes) {
        Stream<Case> below = node instanceof Case.Group group
                ? group.members().stream()
                        .flatMap(member -> cases(member, changes)
                                .map(changed -> group.withMembers(replaced(group.members(), member, List.of(changed)))))
                : Stream.empty();
        return Stream.concat(changes.apply(node), below);
    }

    private static <T> List<T> replaced(List<T> list, T old, List<T> by) {
        return list.stream()
                .flatMap(each -> each.equals(old) ? by.stream() : Stream.of(each))
                .toList();
    }
}
