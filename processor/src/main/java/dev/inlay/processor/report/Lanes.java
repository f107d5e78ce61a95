package dev.inlay.processor.report;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.picture.Diagram.Cell;
import dev.inlay.processor.picture.Diagram.Content;
import dev.inlay.processor.picture.Diagram.Row;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.SequencedSet;

/**
 * Draws the words and blocks of one layout to scale. Lanes come in the order of their bytes in memory, and each has its
 * most significant bit on the left. A cell that fills several lanes gets one.
 */
final class Lanes {
    private static final int PIXELS = 832;

    private static final int COLUMN_PIXELS = 7;
    private static final int PADDING = 4;

    /** What lies of a cell in one lane. */
    private record Piece(Cell cell, int high, int low) {}

    private final Markup out;
    private final boolean bigEndian;
    private final int laneBits;

    Lanes(Markup out, Layout layout) {
        this.out = out;
        this.bigEndian = layout.bigEndian();
        // Those who number bits from the top know the diagrams of RFCs, which are 32 bits wide.
        this.laneBits = layout.bits() <= Integer.SIZE || layout.legend().msbFirst() ? Integer.SIZE : Long.SIZE;
    }

    void draw(Row row) {
        SequencedSet<Cell> cramped = new LinkedHashSet<>();
        SequencedSet<Cell> legible = new LinkedHashSet<>();
        String side = bigEndian || row.numbering().size() <= laneBits ? "lane" : "lane low";
        for (List<Piece> lane : lanes(row)) {
            out.element("div", () -> lane.forEach(piece -> draw(piece, row.numbering())), "class", side);
            lane.forEach(piece -> (hasRoom(piece) ? legible : cramped).add(piece.cell()));
        }
        cramped.removeAll(legible);
        if (!cramped.isEmpty()) {
            out.element(
                    "p",
                    () -> cramped.forEach(cell -> out.element("span", caption(cell, row.numbering()))),
                    "class",
                    "cramped");
        }
        if (row.cells().isEmpty()) {
            out.element("p", "no bits", "class", "note");
        }
    }

    private List<List<Piece>> lanes(Row row) {
        List<List<Piece>> lanes = new ArrayList<>();
        int size = row.numbering().size();
        for (int start = 0; start < size; start += laneBits) {
            int end = Math.min(size, start + laneBits);
            List<Piece> lane = bigEndian ? pieces(row, size - 1 - start, size - end) : pieces(row, end - 1, start);
            Piece only = lane.getFirst();
            Piece above = lanes.isEmpty() ? null : lanes.getLast().getFirst();
            if (above != null
                    && fillsLane(only)
                    && fillsLane(above)
                    && above.cell().equals(only.cell())) {
                lanes.removeLast();
                lane = List.of(
                        new Piece(only.cell(), Math.max(above.high(), only.high()), Math.min(above.low(), only.low())));
            }
            lanes.add(lane);
        }
        return lanes;
    }

    private static List<Piece> pieces(Row row, int high, int low) {
        return row.cells().stream()
                .filter(cell -> cell.bits().low() <= high && low <= cell.bits().high())
                .map(cell -> new Piece(
                        cell,
                        Math.min(high, cell.bits().high()),
                        Math.max(low, cell.bits().low())))
                .toList();
    }

    private boolean fillsLane(Piece piece) {
        return pixels(piece) == PIXELS;
    }

    private int pixels(Piece piece) {
        return Math.min(laneBits, piece.high() - piece.low() + 1) * (PIXELS / laneBits);
    }

    private boolean hasRoom(Piece piece) {
        return Markup.columns(label(piece.cell())) * COLUMN_PIXELS + PADDING <= pixels(piece);
    }

    /** The colour of a cell already says that it is unused or constant. */
    private static String label(Cell cell) {
        return switch (cell.content()) {
            case UNUSED -> "";
            case CONSTANT -> cell.text().replace("= ", "");
            case POINTER, COMPONENT -> cell.text();
        };
    }

    private void draw(Piece piece, Numbering numbering) {
        Cell cell = piece.cell();
        Runnable content = () -> {
            out.element("i", Integer.toString(numbering.flip(piece.high())));
            if (piece.low() < piece.high()) {
                out.element("i", Integer.toString(numbering.flip(piece.low())));
            }
            out.element("span", label(cell));
        };
        out.element(
                "div",
                content,
                "class",
                "cell " + cell.content().name().toLowerCase(Locale.ROOT),
                "style",
                "width:" + pixels(piece) + "px",
                "title",
                caption(cell, numbering));
    }

    private static String caption(Cell cell, Numbering numbering) {
        List<BitRange> bits = List.of(cell.bits());
        return numbering.write(bits) + " " + (cell.content() == Content.UNUSED ? "unused" : cell.text());
    }
}
