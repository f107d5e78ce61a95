package dev.inlay.processor.picture;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What every bit of a layout holds, form by form. It names no package. */
public record Diagram(Layout layout, List<Figure> figures) {
    /** One form. */
    public record Figure(String name, Row word, List<String> notes, List<Row> blocks) {
        /** The word, and then the blocks. */
        public Stream<Row> rows() {
            return Stream.concat(Stream.of(word), blocks.stream());
        }
    }

    /**
     * The word or a block.
     *
     * @param caption the size and the address of a block; empty for the word
     * @param cells most significant first; each bit is in exactly one
     */
    public record Row(String caption, Numbering numbering, List<Cell> cells) {}

    /** Neighbouring bits that hold one thing. */
    public record Cell(BitRange bits, Content content, String text) {}

    /** What a cell holds. */
    public enum Content {
        CONSTANT,
        POINTER,
        COMPONENT,
        UNUSED
    }

    /**
     * The diagram of a layout, then those of the anonymous layouts of its components, which have no class of their own
     * that could show them.
     *
     * @param isComplete false if there were too many of those
     */
    public record Family(List<Diagram> diagrams, boolean isComplete) {}

    /** A picture is for reading, and must not grow with all the types that a layout reaches. */
    private static final int MOST_ANONYMOUS = 16;

    public static Family familyOf(Layout layout) {
        List<Diagram> diagrams = new ArrayList<>();
        List<Layout> met = new ArrayList<>(List.of(layout));
        for (int i = 0; i < met.size() && i <= MOST_ANONYMOUS; i++) {
            Figures figures = new Figures(met.get(i), inner -> {
                if (inner.declared() == null && !met.contains(inner)) {
                    met.add(inner);
                }
            });
            diagrams.add(new Diagram(
                    met.get(i), met.get(i).forms().stream().map(figures::of).toList()));
        }
        return new Family(diagrams, diagrams.size() == met.size());
    }

    /** The layout's name and width. */
    public String heading() {
        String type = layout.type().displayName();
        return layout.name() + (layout.name().equals(type) ? "" : ", a layout of " + type) + ": " + layout.bits()
                + (layout.bits() == 1 ? " bit" : " bits");
    }

    /** The order of its bytes and of its bits. */
    public String orders() {
        return (layout.bigEndian() ? "big" : "little") + "-endian, bit 0 is the "
                + (Numbering.of(layout, null).msbFirst() ? "most" : "least") + " significant";
    }
}
