package dev.inlay.processor.report;

import dev.inlay.processor.picture.Diagram;
import java.util.stream.Stream;

/** The bits of some words and blocks that hold nothing, and all their bits. */
record Waste(long unused, long bits) {
    static Waste of(Stream<Diagram.Figure> figures) {
        return figures.flatMap(Diagram.Figure::rows)
                .flatMap(row -> row.cells().stream())
                .map(cell -> new Waste(
                        cell.content() == Diagram.Content.UNUSED ? cell.bits().width() : 0,
                        cell.bits().width()))
                .reduce(new Waste(0, 0), (a, b) -> new Waste(a.unused + b.unused, a.bits + b.bits));
    }

    /** Rounded up, so that only no waste at all reads as 0%. */
    String share() {
        return Math.ceilDiv(100 * unused, Math.max(1, bits)) + "%";
    }

    @Override
    public String toString() {
        return unused + " of " + bits + " bits unused";
    }
}
