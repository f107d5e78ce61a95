package dev.inlay.tests.property.model;

import java.util.List;

/** One record of a type. */
public record Variant(Data owner, String name, List<Component> components) {
    /** A component of the record. */
    public record Component(String name, Type type) {}

    public Type typeOf(int component) {
        return components.get(component).type();
    }
}
