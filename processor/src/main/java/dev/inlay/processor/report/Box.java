package dev.inlay.processor.report;

import dev.inlay.processor.picture.Flowchart;
import dev.inlay.processor.picture.Flowchart.Exit;
import java.util.ArrayList;
import java.util.List;

/**
 * A node of a flowchart, measured. Under its test it lists the exits that end the match, one a line, and at its foot it
 * has a port for each exit to another node. Arms are named and not pointed at, which spares most arrows.
 */
record Box(List<String> heading, List<Exit> ends, List<Exit> ports) {
    static final int LINE = 20;
    static final int PADDING = 8;

    /** A little more than a character of any 12-pixel font of fixed width, in quarters of a pixel. */
    private static final int COLUMN_QUARTERS = 30;

    private static final int MOST_COLUMNS = 44;

    static Box of(Flowchart.Node node) {
        return new Box(
                wrapped(node.test()),
                node.exits().stream()
                        .filter(exit -> !(exit.target() instanceof Flowchart.Next))
                        .toList(),
                node.exits().stream()
                        .filter(exit -> exit.target() instanceof Flowchart.Next)
                        .toList());
    }

    int width() {
        int width = portsWidth(ports.size());
        for (String line : heading) {
            width = Math.max(width, padded(line));
        }
        for (Exit end : ends) {
            width = Math.max(width, padded(end.outcomes()) + padded(endLabel(end)));
        }
        return width;
    }

    int height() {
        return LINE * (heading.size() + ends.size() + (ports.isEmpty() ? 0 : 1));
    }

    /** Where a port starts, from the left edge. The ports share the box's width by their labels. */
    int portStart(int port) {
        return (int) ((long) portsWidth(port) * width() / portsWidth(ports.size()));
    }

    int portMiddle(int port) {
        return (portStart(port) + portStart(port + 1)) / 2;
    }

    static String endLabel(Exit end) {
        return "→" + end.target().label();
    }

    /** A label, cut short if it is too long for a box. */
    static String shown(String label) {
        return label.codePointCount(0, label.length()) <= MOST_COLUMNS
                ? label
                : label.substring(0, label.offsetByCodePoints(0, MOST_COLUMNS - 1)) + "…";
    }

    private int portsWidth(int count) {
        return ports.stream()
                .limit(count)
                .mapToInt(port -> padded(port.outcomes()))
                .sum();
    }

    private static int padded(String label) {
        return Math.ceilDiv(Markup.columns(shown(label)) * COLUMN_QUARTERS, 4) + 2 * PADDING;
    }

    private static List<String> wrapped(String test) {
        List<String> lines = new ArrayList<>();
        for (String word : test.split(" ", -1)) {
            boolean fits = !lines.isEmpty() && lines.getLast().length() + word.length() < MOST_COLUMNS;
            lines.add(fits ? lines.removeLast() + " " + word : word);
        }
        return lines;
    }
}
