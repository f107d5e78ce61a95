package dev.inlay.tests.property.model;

import java.util.List;

/** A declaration: a type's own, or a further layout of it. Layouts refer to each other, so it is defined later. */
public final class Layout {
    /** Who says where the bits go. */
    public sealed interface Mode {}

    /** The user does. */
    public record Explicit(int bits, Order order) implements Mode {}

    /** A strategy does. */
    public record Automatic(String strategy, int pointerBits) implements Mode {}

    /** It has no {@code @Layout}, so the layout around it does. */
    public record Anonymous() implements Mode {}

    private final String name;
    private final Data type;
    private Mode mode;
    private Case root;
    private String arrays = "ROWS";

    public Layout(String name, Data type) {
        this.name = name;
        this.type = type;
    }

    public void setMode(Mode mode) {
        this.mode = mode;
    }

    public void setArrays(String arrays) {
        this.arrays = arrays;
    }

    /** The name of its {@code ArrayLayout}. */
    public String arrays() {
        return arrays;
    }

    public void define(Case root) {
        this.root = root;
    }

    /** Defines it as the type's records with no annotation that places anything. */
    public void defineByOrder(Mode mode) {
        List<Case> leaves = type.variants().stream()
                .<Case>map(variant -> new Case.Leaf(
                        variant.name(),
                        Case.Marks.NONE,
                        Pattern.whole(variant, ""),
                        variant.components().stream()
                                .map(component -> Field.plain(component.name(), component.type()))
                                .toList()))
                .toList();
        setMode(mode);
        define(type.isRecord() ? leaves.getFirst() : new Case.Group(name, Case.Marks.NONE, List.of(), leaves));
    }

    public String name() {
        return name;
    }

    public Data type() {
        return type;
    }

    public Mode mode() {
        return mode;
    }

    public Case root() {
        return root;
    }

    public boolean isFurther() {
        return !equals(type.own());
    }

    /** Whether it has a {@code @Layout}, and so a class of handles. */
    public boolean isDeclared() {
        return !(mode instanceof Anonymous);
    }

    /** Whether a strategy chooses some bits of its word. */
    public boolean isOpaque() {
        return switch (mode) {
            case Explicit _ -> false;
            case Automatic _ -> true;
            case Anonymous _ ->
                !(root instanceof Case.Leaf leaf)
                        || leaf.fields().stream().anyMatch(field -> !field.isIndirect() && field.isOpaque());
        };
    }

    /** Whether it is sure to have no pointer. */
    public boolean isFlat() {
        return !isOpaque()
                && root.paths().stream()
                        .flatMap(List::stream)
                        .allMatch(node -> node.marks().pointer() == null)
                && root.leaves().stream()
                        .flatMap(leaf -> leaf.fields().stream())
                        .allMatch(Field::isFlat);
    }

    /** The width of its word, unless it is opaque. */
    public int bits() {
        return mode instanceof Explicit explicit
                ? explicit.bits()
                : ((Case.Leaf) root).fields().stream().mapToInt(Field::width).sum();
    }

    /** Its order where it is a component. */
    public Order orderIn(Order around) {
        return switch (mode) {
            case Explicit explicit -> explicit.order();
            case Automatic _ -> Order.PLAIN;
            case Anonymous _ -> around;
        };
    }

    @Override
    public String toString() {
        return name;
    }
}
