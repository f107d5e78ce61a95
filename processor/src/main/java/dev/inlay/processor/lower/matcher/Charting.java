package dev.inlay.processor.lower.matcher;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Key;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.pattern.PatternPrinter;
import dev.inlay.processor.picture.Flowchart;
import dev.inlay.processor.picture.Flowchart.Count;
import dev.inlay.processor.picture.Flowchart.Exit;
import dev.inlay.processor.picture.Flowchart.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts a matcher's graph into words. */
final class Charting {
    private final List<Case> cases;
    private final Map<Decision, Integer> indexes = new HashMap<>();

    private Charting(List<Case> cases) {
        this.cases = cases;
    }

    static Flowchart of(CheckedMatcher checked, Decision graph) {
        Charting charting = new Charting(checked.cases());
        List<Decision> nodes = graph.graph();
        List<Decision> inner =
                nodes.stream().filter(node -> !node.successors().isEmpty()).toList();
        inner.forEach(node -> charting.indexes.put(node, charting.indexes.size()));
        return new Flowchart(
                checked.matcher().declaration().simpleName() + "(" + String.join(", ", checked.names()) + ")",
                counts(nodes),
                charting.target(graph),
                inner.stream().map(charting::node).toList());
    }

    private static List<Count> counts(List<Decision> nodes) {
        long switches = nodes.stream()
                .filter(node -> node.step() instanceof Decision.Switch)
                .count();
        List<Count> counts = new ArrayList<>(List.of(new Count("switches", Long.toString(switches))));
        long checks = nodes.stream().filter(Charting::onlyChecks).count();
        if (checks > 0) {
            counts.add(new Count("switches that only check", Long.toString(checks)));
        }
        PathCounts paths = new PathCounts(nodes);
        paths.switches().ifPresent(tally -> {
            counts.add(new Count("paths", tally.paths().toString()));
            counts.add(new Count("switches on a path", tally.toString()));
        });
        paths.blocks().ifPresent(tally -> counts.add(new Count("blocks entered on a path", tally.toString())));
        return counts;
    }

    /** Whether a node is a switch that every value leaves the same way, so that it only finds malformed bits. */
    private static boolean onlyChecks(Decision node) {
        return node.step() instanceof Decision.Switch
                && node.successors().stream()
                                .filter(next ->
                                        next.step() instanceof Decision.Switch || next.step() instanceof Decision.Arm)
                                .count()
                        == 1;
    }

    private Node node(Decision node) {
        if (node.step() instanceof Decision.Switch choice) {
            return new Node("switch " + key(choice.key()), exits(choice));
        }
        Case guarded = cases.get(((Decision.Arm) node.step()).index());
        return new Node(
                "guard " + Objects.requireNonNull(guarded.guard()).callback().name(),
                List.of(
                        new Exit("true", new Flowchart.Arm(guarded.name())),
                        new Exit("false", target(node.successors().getFirst()))));
    }

    /** One for each target. The one with the most keys comes last, and does not list them. */
    private List<Exit> exits(Decision.Switch choice) {
        if (choice.key() instanceof Key.Matches || choice.key() instanceof Key.Below) {
            return List.of(
                    new Exit("true", target(choice.edges().getLast().target())),
                    new Exit("false", target(choice.edges().getFirst().target())));
        }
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
        List<Exit> exits = new ArrayList<>();
        byTarget.forEach((next, keys) -> exits.add(new Exit(
                keys.stream().map(each -> keys(choice.key(), each)).collect(joining(" | ")), target(next))));
        exits.add(new Exit("else", target(rest)));
        return exits;
    }

    private Flowchart.Target target(Decision node) {
        Integer index = indexes.get(node);
        if (index != null) {
            return new Flowchart.Next(index);
        }
        // The checks have shown that every value has an arm, so what has none is no value.
        return node.step() instanceof Decision.Arm arm
                ? new Flowchart.Arm(cases.get(arm.index()).name())
                : new Flowchart.Malformed();
    }

    private static String key(Key key) {
        return switch (key) {
            case Key.Bits(var place) -> place.toString();
            case Key.Below(var number, var bound) -> number + " is below " + bits(bound);
            case Key.Of(var value) -> value(value);
            case Key.Matches(var value, var literal) ->
                value(value) + " matches " + PatternPrinter.print(literal, value.type());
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
        return key instanceof Key.Bits(var place) ? bySlice(place, keys) : bits(keys);
    }

    /** Keys, slice by slice: {@code 1 nonzero}, or {@code (0 5)..(1 2)} if the slices are not independent. */
    private static String bySlice(Place place, Interval keys) {
        List<Interval> parts = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        int low = 0;
        for (Place.Slice slice : place.slices()) {
            BigInteger mask = Interval.ofWidth(slice.width(), false).high();
            parts.addFirst(new Interval(
                    keys.low().shiftRight(low).and(mask),
                    keys.high().shiftRight(low).and(mask)));
            boolean isNonzero =
                    slice.width() > Byte.SIZE && parts.getFirst().equals(new Interval(BigInteger.ONE, mask));
            texts.addFirst(isNonzero ? "nonzero" : bits(parts.getFirst()));
            low += slice.width();
        }
        if (parts.stream()
                .map(Interval::size)
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .equals(keys.size())) {
            return String.join(" ", texts);
        }
        return parts.stream().map(part -> bits(part.low())).collect(joining(" ", "(", ")"))
                + parts.stream().map(part -> bits(part.high())).collect(joining(" ", "..(", ")"));
    }

    private static String bits(Interval keys) {
        return keys.isSingle() ? bits(keys.low()) : bits(keys.low()) + ".." + bits(keys.high());
    }

    private static String bits(BigInteger value) {
        return value.compareTo(BigInteger.TEN) < 0 ? value.toString() : "0x" + value.toString(16);
    }
}
