package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Matcher;
import dev.inlay.tests.property.model.Type;
import java.util.List;

/**
 * A program.
 *
 * @param layouts every declaration, with or without {@code @Layout}
 * @param main the type that matchers, kernels and further layouts are for
 * @param isAbsolute whether some pointers may be addresses
 */
public record World(
        long seed,
        List<Type.Enumerated> enums,
        List<Layout> layouts,
        Data main,
        List<Matcher> matchers,
        boolean isAbsolute) {
    public static World of(long seed) {
        return WorldDraw.draw(seed);
    }

    /** The layouts that have handles. */
    public List<Layout> declared() {
        return layouts.stream().filter(Layout::isDeclared).toList();
    }

    /** The layouts of a type, its own first. Each converts from and to those before it. */
    public List<Layout> layoutsOf(Data type) {
        return layouts.stream().filter(layout -> layout.type().equals(type)).toList();
    }

    /** Without the matchers, and the further layouts that come after one. */
    World neededBy(Layout layout) {
        List<Layout> needed = layouts.stream()
                .filter(other -> !other.isFurther() || layouts.indexOf(other) <= layouts.indexOf(layout))
                .toList();
        return new World(seed, enums, needed, main, List.of(), isAbsolute);
    }

    @Override
    public String toString() {
        return "seed " + seed + " (" + Recipe.of(seed) + ")";
    }
}
