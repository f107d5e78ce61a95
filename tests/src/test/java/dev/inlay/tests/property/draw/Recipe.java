package dev.inlay.tests.property.draw;

import java.util.List;

/**
 * What kind of world to draw.
 *
 * @param pointers whether anything may lie behind a pointer
 * @param forms whether the main type gets two further layouts: with {@code @From}, or one of them by a strategy
 * @param strategy that of the main type's own layout; null for an explicit one
 */
public record Recipe(boolean pointers, boolean forms, String strategy) {
    /** Seeds take these in turn. */
    public static final List<Recipe> ALL = List.of(
            new Recipe(false, false, null),
            new Recipe(true, false, null),
            new Recipe(false, true, null),
            new Recipe(true, true, null),
            new Recipe(true, false, "COMPACT"),
            new Recipe(true, false, "BOXED"),
            new Recipe(true, false, "OCAML"),
            new Recipe(true, false, "RUST"),
            new Recipe(true, false, null),
            new Recipe(true, false, "C"),
            new Recipe(true, false, "DOUBLE_ENDED"),
            new Recipe(false, false, "DENSE"),
            new Recipe(true, true, "COMPACT"));

    static Recipe of(long seed) {
        return ALL.get(Math.floorMod(seed, ALL.size()));
    }

    @Override
    public String toString() {
        return (strategy == null ? "explicit" : strategy) + (pointers ? "" : ", flat") + (forms ? ", with forms" : "");
    }
}
