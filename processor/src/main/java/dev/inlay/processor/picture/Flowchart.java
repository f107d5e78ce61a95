package dev.inlay.processor.picture;

import java.util.List;

/**
 * The decision graph of a matcher, with each switch and guard once. As text:
 *
 * <pre>{@code
 * #1 switch tree[63:3]
 *      0 -> empty
 *      else -> #2
 * }</pre>
 *
 * @param title the matcher with the names of its scrutinees
 * @param nodes each before all that it leads to; none if the matcher tests nothing
 */
public record Flowchart(String title, List<Count> counts, Target start, List<Node> nodes) {
    /** A figure that measures the graph. */
    public record Count(String name, String value) {}

    /** A switch or a guard. */
    public record Node(String test, List<Exit> exits) {}

    /** Where some outcomes of a test lead. */
    public record Exit(String outcomes, Target target) {}

    /** What comes next. */
    public sealed interface Target {
        String label();
    }

    /** The node with this index. */
    public record Next(int index) implements Target {
        @Override
        public String label() {
            return "#" + (index + 1);
        }
    }

    /** The call of an arm. */
    public record Arm(String label) implements Target {}

    /** The exception for bits that are no value. */
    public record Malformed() implements Target {
        @Override
        public String label() {
            return "(malformed)";
        }
    }

    /** What {@code describe()} gives. */
    public String text() {
        StringBuilder text = new StringBuilder(title + "\n");
        counts.forEach(count -> text.append(count.name() + ": " + count.value() + "\n"));
        text.append(nodes.isEmpty() ? "\nalways -> " + start.label() + "\n" : "\n");
        for (int index = 0; index < nodes.size(); index++) {
            text.append(new Next(index).label() + " " + nodes.get(index).test() + "\n");
            for (Exit exit : nodes.get(index).exits()) {
                text.append("     " + exit.outcomes() + " -> " + exit.target().label() + "\n");
            }
        }
        return text.toString();
    }
}
