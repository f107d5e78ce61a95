package dev.inlay.processor.picture;

import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * A layout as text: a heading, what its strategy chose, and its forms; then the rest of its family.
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
    private static final int LINE = 116;
    private static final int LONGEST_ALIGNED_NAME = 16;

    private final List<String> lines;
    private final int margin;

    private Picture(Diagram diagram, List<String> lines) {
        this.lines = lines;
        this.margin = 2
                + diagram.figures().stream()
                        .mapToInt(figure -> figure.name().length())
                        .filter(length -> length <= LONGEST_ALIGNED_NAME)
                        .max()
                        .orElse(0);
    }

    /** The text, with no line break at its end. It names no package. */
    public static String of(Layout layout) {
        List<String> lines = new ArrayList<>();
        Diagram.Family family = Diagram.familyOf(layout);
        for (Diagram diagram : family.diagrams()) {
            boolean isFirst = lines.isEmpty();
            lines.addAll(
                    isFirst ? List.of(diagram.heading() + ", " + diagram.orders()) : List.of("", diagram.heading()));
            lines.addAll(diagram.layout().legend().notes());
            lines.addAll(isFirst ? List.of("") : List.of());
            diagram.figures().forEach(new Picture(diagram, lines)::draw);
        }
        if (!family.isComplete()) {
            lines.addAll(List.of("", "More layouts of components are not shown."));
        }
        return String.join("\n", lines);
    }

    private void draw(Diagram.Figure figure) {
        row(figure.name(), figure.word());
        figure.notes().forEach(this::note);
        for (Diagram.Row block : figure.blocks()) {
            note(block.caption());
            row("", block);
        }
    }

    private void note(String text) {
        lines.add(" ".repeat(margin + 2) + text);
    }

    private void row(String name, Diagram.Row row) {
        StringBuilder line = new StringBuilder(name)
                .repeat(' ', Math.max(2, margin - name.length()))
                .append('|');
        int start = line.length();
        for (Diagram.Cell cell : row.cells()) {
            String text = " " + row.numbering().write(List.of(cell.bits())) + " " + cell.text() + " |";
            if (line.length() > start && line.length() + text.length() > LINE) {
                lines.add(line.toString());
                line = new StringBuilder().repeat(' ', margin).append('|');
            }
            line.append(text);
        }
        lines.add(line + (row.cells().isEmpty() ? " no bits |" : ""));
    }
}
