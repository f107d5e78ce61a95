package dev.inlay.processor.picture;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * A layout as text: a heading, what its strategy chose, and its forms. The anonymous layouts of its components follow, as
 * they have no class of their own that could show them.
 *
 * <pre>
 * Tree: 64 bits, little-endian, bit 0 is the least significant
 *
 * Empty  | 63:3 = 0 | 2:0 - |
 * Node   | 63:3 pointer to block | 2:1 - | 0 color |
 *          unless the bits read as Empty
 *          block: 24 bytes, at the offset 8 * pointer
 *        | 191:128 right: Tree | 127:64 left: Tree | 63:0 value signed |
 * </pre>
 */
public final class Picture {
    /** A picture is for reading, and must not grow with all the types that a layout reaches. */
    private static final int MOST_ANONYMOUS = 16;

    private Picture() {}

    /** The text, with no line break at its end. It names no package. */
    public static String of(Layout layout) {
        List<String> lines = new ArrayList<>();
        List<Layout> shown = new ArrayList<>(List.of(layout));
        for (int i = 0; i < shown.size() && i <= MOST_ANONYMOUS; i++) {
            Layout next = shown.get(i);
            lines.addAll(i == 0 ? List.of(heading(next) + ", " + orders(next)) : List.of("", heading(next)));
            lines.addAll(next.legend().notes());
            lines.addAll(i == 0 ? List.of("") : List.of());
            lines.addAll(new FormPictures(next, inner -> {
                        if (inner.declared() == null && !shown.contains(inner)) {
                            shown.add(inner);
                        }
                    })
                    .lines());
        }
        if (shown.size() > MOST_ANONYMOUS + 1) {
            lines.addAll(List.of("", "More layouts of components are not shown."));
        }
        return String.join("\n", lines);
    }

    private static String heading(Layout layout) {
        String type = layout.type().displayName();
        return layout.name() + (layout.name().equals(type) ? "" : ", a layout of " + type) + ": " + layout.bits()
                + (layout.bits() == 1 ? " bit" : " bits");
    }

    private static String orders(Layout layout) {
        return (layout.bigEndian() ? "big" : "little") + "-endian, bit 0 is the "
                + (Numbering.of(layout, null).msbFirst() ? "most" : "least") + " significant";
    }
}
