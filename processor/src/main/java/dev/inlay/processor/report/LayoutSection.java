package dev.inlay.processor.report;

import dev.inlay.processor.model.Layout;
import dev.inlay.processor.picture.Diagram;
import dev.inlay.processor.report.LayoutEntry.Refused;
import dev.inlay.processor.report.LayoutEntry.Served;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Prints one layout: its row of the overview, and its diagrams and sizes. */
final class LayoutSection {
    private static final BigInteger LONGEST_BAR = BigInteger.valueOf(480);

    private final Markup out;
    private final LayoutEntry entry;
    private final Diagram.Family family;

    LayoutSection(Markup out, LayoutEntry entry) {
        this.out = out;
        this.entry = entry;
        this.family = Diagram.familyOf(entry.layout());
    }

    /** The cells of its row in the overview, after its name. */
    List<String> summary() {
        Layout layout = entry.layout();
        return List.of(
                entry.origin(),
                Integer.toString(layout.forms().size()),
                Integer.toString(layout.bits()),
                Size.of(layout).toString(),
                Waste.of(family.diagrams().getFirst().figures().stream()).share());
    }

    LayoutEntry entry() {
        return entry;
    }

    void print() {
        Diagram own = family.diagrams().getFirst();
        out.element("p", own.heading() + ", " + own.orders(), "class", "lead");
        draw(own);
        for (Diagram inner : family.diagrams().subList(1, family.diagrams().size())) {
            out.element("h3", inner.heading());
            draw(inner);
        }
        if (!family.isComplete()) {
            note("More layouts of components are not shown.");
        }
        out.table("sizes", this::sizes, "Layout", "Bits of the word", "Bytes of a value", "");
    }

    private void draw(Diagram diagram) {
        diagram.layout().legend().notes().forEach(this::note);
        Lanes lanes = new Lanes(out, diagram.layout());
        for (Diagram.Figure figure : diagram.figures()) {
            Runnable sides = () -> {
                out.element("figcaption", () -> {
                    out.element("b", figure.name());
                    out.element("small", Waste.of(Stream.of(figure)).toString());
                });
                out.element("div", () -> draw(figure, lanes));
            };
            out.element("figure", sides);
        }
    }

    private void draw(Diagram.Figure figure, Lanes lanes) {
        lanes.draw(figure.word());
        figure.notes().forEach(this::note);
        for (Diagram.Row block : figure.blocks()) {
            out.element("p", block.caption(), "class", "block");
            lanes.draw(block);
        }
    }

    private void note(String text) {
        out.element("p", text, "class", "note");
    }

    private void sizes() {
        BigInteger largest = entry.alternatives().stream()
                .map(each ->
                        each instanceof Served served ? Size.of(served.layout()).most() : BigInteger.ONE)
                .reduce(Size.of(entry.layout()).most().max(BigInteger.ONE), BigInteger::max);
        out.element("tr", () -> size("this one (" + entry.origin() + ")", entry.layout(), largest), "class", "own");
        for (LayoutEntry.Alternative alternative : entry.alternatives()) {
            out.element("tr", () -> {
                switch (alternative) {
                    case Served(var strategy, var layout) -> size(strategy.name(), layout, largest);
                    case Refused(var strategy, var reason) -> {
                        out.element("td", strategy.name());
                        out.element("td", reason, "colspan", 3, "class", "refused");
                    }
                }
            });
        }
    }

    /** The bar is solid up to the least size, and pale from there to the most. */
    private void size(String name, Layout layout, BigInteger largest) {
        Size size = Size.of(layout);
        out.element("td", name);
        out.element("td", Integer.toString(layout.bits()));
        out.element("td", size.toString());
        out.element("td", () -> {
            bar("least", size.least(), largest);
            bar("most", size.most().subtract(size.least()), largest);
        });
    }

    private void bar(String className, BigInteger bytes, BigInteger largest) {
        out.element(
                "span",
                "",
                "class",
                className,
                "style",
                "width:" + bytes.multiply(LONGEST_BAR).divide(largest) + "px");
    }
}
