package dev.inlay.processor.lower.matcher;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Key;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.pattern.PatternPrinter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The text of a matcher's {@code describe()}: its counts, and then each switch and guard once, under a number.
 *
 * <pre>{@code
 * #1 switch tree[63:3]
 *      0 -> empty
 *      else -> #2
 * }</pre>
 */
final class GraphText {
    private final List<Case> cases;
    private final Map<Decision, Integer> numbers = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    private GraphText(List<Case> cases) {
        this.cases = cases;
    }

    static String of(CheckedMatcher checked, Decision graph) {
        GraphText printer = new GraphText(checked.cases());
        List<Decision> nodes = graph.graph();
        printer.line(checked.matcher().declaration().simpleName() + "(" + String.join(", ", checked.names()) + ")");
        printer.counts(nodes);
        printer.line("");
        List<Decision> inner =
                nodes.stream().filter(node -> !node.successors().isEmpty()).toList();
        inner.forEach(node -> printer.numbers.put(node, printer.numbers.size() + 1));
        inner.forEach(printer::node);
        if (inner.isEmpty()) {
            printer.line("always -> " + printer.target(graph));
        }
        return printer.text.toString();
    }

    private void counts(List<Decision> nodes) {
        PathCounts counts = new PathCounts(nodes);
        line("switches: "
                + nodes.stream()
                        .filter(node -> node.step() instanceof Decision.Switch)
                        .count());
        counts.switches().ifPresent(tally -> {
            line("paths: " + tally.paths());
            line("switches on a path: " + tally);
        });
        counts.blocks().ifPresent(tally -> line("blocks entered on a path: " + tally));
    }

    private void node(Decision node) {
        if (node.step() instanceof Decision.Switch choice) {
            line(target(node) + " switch " + key(choice.key()));
            edges(choice);
        } else if (node.step() instanceof Decision.Arm arm) {
            Case guarded = cases.get(arm.index());
            line(target(node) + " guard "
                    + Objects.requireNonNull(guarded.guard()).callback().name());
            edge("true", guarded.name());
            edge("false", target(node.successors().getFirst()));
        }
    }

    /** One line a target. The one with the most keys comes last, and does not list them. */
    private void edges(Decision.Switch choice) {
        Map<Decision, List<Interval>> byTarget = new LinkedHashMap<>();
        for (Decision.Edge edge : choice.edges()) {
            byTarget.computeIfAbsent(edge.target(), _ -> new ArrayList<>()).add(edge.keys());
        }
        Decision rest = List.copyOf(byTarget.entrySet()).reversed().stream()
                .max(Comparator.comparing(entry ->
                        entry.getValue().stream().map(Interval::size).reduce(BigInteger.ZERO, BigInteger::add)))
                .orElseThrow()
                .getKey();
        byTarget.remove(rest);
        byTarget.forEach((next, keys) ->
                edge(keys.stream().map(each -> keys(choice.key(), each)).collect(joining(" | ")), target(next)));
        edge("else", target(rest));
    }

    private String target(Decision node) {
        Integer number = numbers.get(node);
        if (number != null) {
            return "#" + number;
        }
        // The checks have shown that every value has an arm, so what has none is no value.
        return node.step() instanceof Decision.Arm arm ? cases.get(arm.index()).name() : "(malformed)";
    }

    private static String key(Key key) {
        return switch (key) {
            case Key.Bits(var place) -> place.toString();
            case Key.Below(var number, var bound) -> number + " is below " + bits(bound);
            case Key.Of(var value) -> value(value);
            case Key.Equal(var value, var literal) ->
                value(value) + " equals " + PatternPrinter.print(literal, value.type());
        };
    }

    private static String value(Value value) {
        return switch (value) {
            case Value.Stored stored -> stored.place() + " as " + stored.type().displayName();
            case Value.Choice choice
            when choice.selector() instanceof Expr.WordOf(var carrier, var _) -> "the seat of " + carrier;
            case Value.Scalar(var _, Var variable) -> variable.hint();
            default -> "a constant " + value.type().displayName();
        };
    }

    private static String keys(Key key, Interval keys) {
        if (key instanceof Key.Of(var value) && !(value instanceof Value.Choice)) {
            return PatternPrinter.print(new Pattern.Range(keys), value.type());
        }
        return keys.isSingle() ? bits(keys.low()) : bits(keys.low()) + ".." + bits(keys.high());
    }

    private static String bits(BigInteger value) {
        return value.compareTo(BigInteger.TEN) < 0 ? value.toString() : "0x" + value.toString(16);
    }

    private void edge(String label, String target) {
        line("     " + label + " -> " + target);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
