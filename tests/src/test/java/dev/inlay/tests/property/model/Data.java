package dev.inlay.tests.property.model;

import java.util.ArrayList;
import java.util.List;

/** A record, a sealed interface or an {@code Optional}. Types refer to each other, so its variants come later. */
public final class Data implements Type {
    private final String name;
    private final boolean isRecord;
    private final List<Type> arguments;
    private final List<Variant> variants = new ArrayList<>();
    private final Layout own;

    public Data(String name, boolean isRecord, List<Type> arguments) {
        this.name = name;
        this.isRecord = isRecord;
        this.arguments = List.copyOf(arguments);
        this.own = new Layout(name, this);
    }

    public static Data optional(Type content) {
        Data type = new Data("Optional", false, List.of(content));
        type.add("Empty", List.of());
        type.add("Present", List.of(new Variant.Component("value", content)));
        type.own.defineByOrder(new Layout.Anonymous());
        return type;
    }

    /** The generic record {@code Pair}, which every program declares. */
    public static Data pair(Type first, Type second) {
        Data type = new Data("Pair", true, List.of(first, second));
        type.add("Pair", List.of(new Variant.Component("first", first), new Variant.Component("second", second)));
        type.own.defineByOrder(new Layout.Anonymous());
        return type;
    }

    public void add(String variant, List<Variant.Component> components) {
        variants.add(new Variant(this, variant, List.copyOf(components)));
    }

    public String name() {
        return name;
    }

    public boolean isRecord() {
        return isRecord;
    }

    public boolean isOptional() {
        return !isRecord && !arguments.isEmpty();
    }

    public List<Type> arguments() {
        return arguments;
    }

    public List<Variant> variants() {
        return variants;
    }

    /** What the type's own declaration says. */
    public Layout own() {
        return own;
    }

    @Override
    public String toString() {
        return name;
    }
}
