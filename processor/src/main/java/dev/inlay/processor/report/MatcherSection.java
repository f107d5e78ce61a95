package dev.inlay.processor.report;

import dev.inlay.processor.picture.Flowchart;
import dev.inlay.processor.picture.Flowchart.Exit;
import dev.inlay.processor.report.Levels.Point;
import java.util.List;

/** Prints one matcher: its counts, and its flowchart as a drawing and as text. */
final class MatcherSection {
    /** A larger drawing shows nothing, and its arrows can need a gap on each of its levels. */
    private static final int MOST_BOXES = 200;

    private static final int BASELINE = 14;
    private static final int ARROWHEAD = 7;

    private final Markup out;
    private final Flowchart chart;

    MatcherSection(Markup out, Flowchart chart) {
        this.out = out;
        this.chart = chart;
    }

    void print() {
        out.element("p", chart.title(), "class", "lead");
        out.element(
                "dl",
                () -> chart.counts()
                        .forEach(count -> out.element("div", () -> {
                            out.element("dt", count.name());
                            out.element("dd", count.value());
                        })));
        if (chart.nodes().isEmpty()) {
            out.element(
                    "p", "It tests nothing, and always gives " + chart.start().label() + ".", "class", "note");
        } else if (chart.nodes().size() > MOST_BOXES) {
            out.element("p", "A graph of more than " + MOST_BOXES + " tests is given as text only.", "class", "note");
        } else {
            out.element("div", this::draw, "class", "graph");
        }
        out.element("details", () -> {
            out.element("summary", "As text");
            out.element("pre", chart.text());
        });
    }

    private void draw() {
        List<Box> boxes = chart.nodes().stream().map(Box::of).toList();
        Levels levels = new Levels(boxes);
        Runnable content = () -> {
            levels.arrows().forEach(this::arrow);
            for (int i = 0; i < boxes.size(); i++) {
                Box box = boxes.get(i);
                Point corner = levels.corner(i);
                out.element("g", () -> box(box), "transform", "translate(" + corner.x() + " " + corner.y() + ")");
            }
        };
        Point extent = levels.extent();
        // A wide graph shrinks by up to a quarter before it scrolls.
        out.element(
                "svg",
                content,
                "viewBox",
                "0 0 " + extent.x() + " " + extent.y(),
                "style",
                "max-width:" + extent.x() + "px;min-width:" + extent.x() * 3 / 4 + "px",
                "role",
                "img",
                "aria-label",
                chart.title());
    }

    private void arrow(List<Point> points) {
        Point tip = points.getLast();
        StringBuilder path = new StringBuilder(
                "M" + points.getFirst().x() + " " + points.getFirst().y());
        for (int i = 1; i < points.size(); i += 2) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            int end = to.y() - (to.equals(tip) ? ARROWHEAD : 0);
            int middle = (from.y() + end) / 2;
            path.append("V" + from.y() + "C" + from.x() + " " + middle + " " + to.x() + " " + middle + " " + to.x()
                    + " " + end);
        }
        out.element("path", "", "class", "arrow", "d", path);
        out.element("path", "", "class", "tip", "d", "M" + tip.x() + " " + tip.y() + "l-4 -" + ARROWHEAD + "h8z");
    }

    private void box(Box box) {
        int width = box.width();
        int top = 0;
        out.element("rect", "", "class", "box", "width", width, "height", box.height());
        out.element(
                "rect",
                "",
                "class",
                "test",
                "width",
                width,
                "height",
                Box.LINE * box.heading().size());
        for (String line : box.heading()) {
            label(line, "test", Box.PADDING, top);
            top += Box.LINE;
        }
        for (Exit end : box.ends()) {
            label(end.outcomes(), "outcomes", Box.PADDING, top);
            label(
                    Box.endLabel(end),
                    end.target() instanceof Flowchart.Arm ? "arm" : "malformed",
                    width - Box.PADDING,
                    top);
            top += Box.LINE;
        }
        for (int port = 0; port < box.ports().size(); port++) {
            int left = box.portStart(port);
            out.element(
                    "rect",
                    "",
                    "class",
                    "port",
                    "x",
                    left,
                    "y",
                    top,
                    "width",
                    box.portStart(port + 1) - left,
                    "height",
                    Box.LINE);
            label(box.ports().get(port).outcomes(), "port", box.portMiddle(port), top);
        }
    }

    private void label(String label, String className, int x, int top) {
        Runnable content = () -> {
            out.text(Box.shown(label));
            if (!Box.shown(label).equals(label)) {
                out.element("title", label);
            }
        };
        out.element("text", content, "class", className, "x", x, "y", top + BASELINE);
    }
}
