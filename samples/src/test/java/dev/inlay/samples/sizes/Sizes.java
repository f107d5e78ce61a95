package dev.inlay.samples.sizes;

import static java.util.stream.Collectors.joining;

import dev.inlay.runtime.Heap;
import dev.inlay.samples.interpreter.Expr;
import dev.inlay.samples.interpreter.PackedBaselineExpr;
import dev.inlay.samples.interpreter.PackedBoxedExpr;
import dev.inlay.samples.interpreter.PackedCExpr;
import dev.inlay.samples.interpreter.PackedDoubleEndedExpr;
import dev.inlay.samples.interpreter.PackedExpr;
import dev.inlay.samples.interpreter.PackedNarrowExpr;
import dev.inlay.samples.interpreter.PackedOcamlExpr;
import dev.inlay.samples.interpreter.PackedRustExpr;
import dev.inlay.samples.interpreter.RandomExpressions;
import dev.inlay.samples.patricia.Maps;
import dev.inlay.samples.patricia.PackedBaselinePatricia;
import dev.inlay.samples.patricia.PackedBoxedPatricia;
import dev.inlay.samples.patricia.PackedCPatricia;
import dev.inlay.samples.patricia.PackedDoubleEndedPatricia;
import dev.inlay.samples.patricia.PackedNarrowPatricia;
import dev.inlay.samples.patricia.PackedOcamlPatricia;
import dev.inlay.samples.patricia.PackedPatricia;
import dev.inlay.samples.patricia.PackedRustPatricia;
import dev.inlay.samples.patricia.Patricia;
import dev.inlay.samples.redblack.Color;
import dev.inlay.samples.redblack.Tree;
import dev.inlay.samples.unionfind.Cell;
import dev.inlay.samples.unionfind.Classes;
import dev.inlay.samples.unionfind.PackedBaselineCell;
import dev.inlay.samples.unionfind.PackedBoxedCell;
import dev.inlay.samples.unionfind.PackedCCell;
import dev.inlay.samples.unionfind.PackedCell;
import dev.inlay.samples.unionfind.PackedDenseCell;
import dev.inlay.samples.unionfind.PackedDoubleEndedCell;
import dev.inlay.samples.unionfind.PackedOcamlCell;
import dev.inlay.samples.unionfind.PackedRustCell;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphLayout;

/** Prints the table of sizes in docs/strategies.md: the footprint of each sample, divided by the items in it. */
final class Sizes {
    private static final int ITEMS = 10_000;
    private static final Tree EMPTY = new Tree.Empty();

    private final Patricia map =
            Maps.index(new Random(1).longs(ITEMS, 0, 1L << 61).toArray());
    private final Cell[] cells = cells();
    private final Expr expr = RandomExpressions.withLeaves(ITEMS, new Random(1));
    private final Tree tree = tree(ITEMS, 0);

    public static void main(String[] args) {
        System.setProperty("jol.magicFieldOffset", "true"); // Else JOL cannot look into records.
        Sizes sizes = new Sizes();
        List<Long> plain = Stream.of(sizes.map, sizes.cells, sizes.expr, sizes.tree)
                .map(root -> GraphLayout.parseInstance(root).totalSize())
                .toList();
        System.out.println(row("Java records", plain));
        sizes.footprints().forEach((layout, bytes) -> System.out.println(row(layout, bytes)));
    }

    /** For each layout, the bytes of the four samples; 0 where it has none. */
    Map<String, List<Long>> footprints() {
        Map<String, List<Long>> rows = new LinkedHashMap<>();
        try (Heap heap = Heap.create()) {
            rows.put(
                    "`COMPACT`",
                    List.of(
                            PackedPatricia.pack(heap, map).footprint(),
                            eachCell(cell -> PackedCell.pack(cell).footprint()),
                            PackedExpr.pack(heap, expr).footprint(),
                            PackedCompactTree.pack(heap, tree).footprint()));
            rows.put(
                    "`COMPACT`, 32-bit pointers",
                    List.of(
                            PackedNarrowPatricia.pack(heap, map).footprint(),
                            0L,
                            PackedNarrowExpr.pack(heap, expr).footprint(),
                            PackedNarrowTree.pack(heap, tree).footprint()));
            rows.put(
                    "`DOUBLE_ENDED`",
                    List.of(
                            PackedDoubleEndedPatricia.pack(heap, map).footprint(),
                            eachCell(cell ->
                                    PackedDoubleEndedCell.pack(heap, cell).footprint()),
                            PackedDoubleEndedExpr.pack(heap, expr).footprint(),
                            PackedDoubleEndedTree.pack(heap, tree).footprint()));
            rows.put(
                    "`RUST`",
                    List.of(
                            PackedRustPatricia.pack(heap, map).footprint(),
                            eachCell(cell -> PackedRustCell.pack(cell).footprint()),
                            PackedRustExpr.pack(heap, expr).footprint(),
                            PackedRustTree.pack(heap, tree).footprint()));
            rows.put(
                    "`C`",
                    List.of(
                            PackedCPatricia.pack(heap, map).footprint(),
                            eachCell(cell -> PackedCCell.pack(cell).footprint()),
                            PackedCExpr.pack(heap, expr).footprint(),
                            PackedCTree.pack(heap, tree).footprint()));
            rows.put(
                    "`OCAML`",
                    List.of(
                            PackedOcamlPatricia.pack(heap, map).footprint(),
                            eachCell(cell -> PackedOcamlCell.pack(heap, cell).footprint()),
                            PackedOcamlExpr.pack(heap, expr).footprint(),
                            PackedOcamlTree.pack(heap, tree).footprint()));
            rows.put(
                    "`BOXED`",
                    List.of(
                            PackedBoxedPatricia.pack(heap, map).footprint(),
                            eachCell(cell -> PackedBoxedCell.pack(heap, cell).footprint()),
                            PackedBoxedExpr.pack(heap, expr).footprint(),
                            PackedBoxedTree.pack(heap, tree).footprint()));
            rows.put(
                    "`DENSE`",
                    List.of(0L, eachCell(cell -> PackedDenseCell.pack(cell).footprint()), 0L, 0L));
            rows.put(
                    "Tags in blocks, explicit",
                    List.of(
                            PackedBaselinePatricia.pack(heap, map).footprint(),
                            eachCell(cell -> PackedBaselineCell.pack(heap, cell).footprint()),
                            PackedBaselineExpr.pack(heap, expr).footprint(),
                            0L));
        }
        return rows;
    }

    static String row(String layout, List<Long> bytes) {
        return bytes.stream()
                .map(total -> total == 0 ? "–" : String.format(Locale.ROOT, "%.1f", (double) total / ITEMS))
                .collect(joining(" | ", "| " + layout + " | ", " |"));
    }

    private long eachCell(ToLongFunction<Cell> footprint) {
        return Arrays.stream(cells).mapToLong(footprint).sum();
    }

    /** The cells after as many random unions as there are cells. None is shared, as none is in a packed array. */
    private static Cell[] cells() {
        Cell[] cells = new Cell[ITEMS];
        Classes.connect(cells, new Random(1).ints(2 * ITEMS, 0, ITEMS).toArray());
        Arrays.setAll(cells, i -> PackedCell.pack(cells[i]).unpack());
        return cells;
    }

    private static Tree tree(int keys, int least) {
        int below = keys / 2;
        return keys == 0
                ? EMPTY
                : new Tree.Node(
                        Color.BLACK, least + below, tree(below, least), tree(keys - below - 1, least + below + 1));
    }
}
