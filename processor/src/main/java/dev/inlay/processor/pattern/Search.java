package dev.inlay.processor.pattern;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.Interval;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value that one row matches and some others do not. The answer is exact. The question is as hard as
 * satisfiability, so all searches of one instance share a budget of steps.
 *
 * <p>Take the rows {@code RED, _} and {@code _, 0..9}, and want anything. Deciding the colour leaves two stretches of
 * keys, {@code RED} and the rest. No row asks for the rest, so it is the only one worth trying: a row that matches there
 * matches {@code RED} too. The second row remains, and the same reasoning takes the number above 9.
 */
final class Search {
    static final long STEPS = 50_000_000;

    /** What a node costs beside its rows, so that steps stay in proportion to time and memory. */
    private static final int STEPS_A_NODE = 50;

    /** What is still open: a value must meet {@code wanted} and none of {@code rows}. */
    private record Question(List<Demand> wanted, List<List<Demand>> rows) {}

    /** The keys that were chosen on the way to a node, the latest first. */
    private record Trail(
            Position position, Interval keys, @Nullable Trail earlier) {}

    private record Node(Question question, @Nullable Trail trail) {}

    /** Keys that every row treats alike, with what is left of the rows that ask for them. */
    private record Stretch(Interval keys, List<List<Demand>> rows) {}

    private record Asking(Demand.Test test, List<Demand> rest) {}

    private final Origin origin;
    private long stepsLeft = STEPS;

    Search(Origin origin) {
        this.origin = origin;
    }

    /** The keys of such values, at the positions that keep them out of {@code rows}. */
    Optional<Map<Position, Interval>> find(List<Demand> wanted, List<List<Demand>> rows) {
        Set<Question> tried = new HashSet<>();
        Deque<Iterator<Node>> path = new ArrayDeque<>();
        path.push(List.of(new Node(new Question(wanted, rows), null)).iterator());
        while (!path.isEmpty()) {
            if (!path.element().hasNext()) {
                path.pop();
                continue;
            }
            Node node = path.element().next();
            Question question = node.question();
            if (question.rows().isEmpty()) {
                return Optional.of(chosen(node.trail()));
            }
            spend(STEPS_A_NODE + question.rows().size());
            // The first question cannot come again, and it is the largest.
            if (question.rows().stream().noneMatch(List::isEmpty) && (path.size() == 1 || tried.add(question))) {
                path.push(branches(node));
            }
        }
        return Optional.empty();
    }

    /** Settles what is wanted first, as that drops the most rows; then the row that is nearest to matching. */
    private Iterator<Node> branches(Node node) {
        List<Demand> wanted = node.question().wanted();
        List<List<Demand>> rows = node.question().rows();
        for (Demand demand : wanted) {
            if (demand instanceof Demand.Test test) {
                return decide(node, test.position(), test.keys, test.replaced(wanted, test.inside));
            }
        }
        if (!wanted.isEmpty() && wanted.getFirst() instanceof Demand.Either either) {
            return either.alternatives.stream()
                    .map(each -> new Node(new Question(either.replaced(wanted, each), rows), node.trail()))
                    .iterator();
        }
        Position position = rows.stream()
                .min(Comparator.comparingInt(List::size))
                .orElseThrow()
                .getFirst()
                .position();
        return decide(node, position, position.domain().keys(), wanted);
    }

    /** Gives a position each of {@code keys} that is worth trying. */
    private Iterator<Node> decide(Node node, Position position, Interval keys, List<Demand> wanted) {
        List<List<Demand>> indifferent = new ArrayList<>();
        List<Asking> asking = new ArrayList<>();
        for (List<Demand> row : node.question().rows()) {
            sort(row, position, keys, indifferent, asking);
        }
        List<Stretch> stretches = stretches(position, keys, asking);
        List<Stretch> worthTrying = stretches.stream()
                .filter(stretch -> stretch.rows().isEmpty())
                .min(Comparator.comparing(stretch -> stretch.keys().high().signum() < 0))
                .map(List::of)
                .orElse(stretches);
        return worthTrying.stream()
                .map(stretch -> {
                    List<List<Demand>> rows = new ArrayList<>(stretch.rows());
                    rows.addAll(indifferent);
                    return new Node(new Question(wanted, rows), new Trail(position, stretch.keys(), node.trail()));
                })
                .iterator();
    }

    /** Files a row by what it asks of a position, once for each alternative there that can still match. */
    private void sort(
            List<Demand> row, Position position, Interval keys, List<List<Demand>> indifferent, List<Asking> asking) {
        spend(row.size());
        for (Demand demand : row) {
            if (demand.position().equals(position)) {
                switch (demand) {
                    case Demand.Test test -> {
                        if (!test.keys.intersect(keys).isEmpty()) {
                            spend(test.inside.size());
                            asking.add(new Asking(test, test.replaced(row, test.inside)));
                        }
                    }
                    case Demand.Either either ->
                        either.alternatives.forEach(
                                each -> sort(either.replaced(row, each), position, keys, indifferent, asking));
                }
                return;
            }
        }
        indifferent.add(row);
    }

    /** Cuts the keys wherever a row's range starts or ends, and keeps the stretches that hold a value. */
    private List<Stretch> stretches(Position position, Interval keys, List<Asking> asking) {
        NavigableMap<BigInteger, List<List<Demand>>> starts = new TreeMap<>();
        starts.put(keys.low(), new ArrayList<>());
        for (Asking each : asking) {
            Interval asked = each.test().keys;
            starts.putIfAbsent(keys.low().max(asked.low()), new ArrayList<>());
            if (asked.high().compareTo(keys.high()) < 0) {
                starts.putIfAbsent(asked.high().add(BigInteger.ONE), new ArrayList<>());
            }
        }
        for (Asking each : asking) {
            for (List<List<Demand>> rows : starts.subMap(
                            each.test().keys.low(), true, each.test().keys.high(), true)
                    .values()) {
                spend(1);
                rows.add(each.rest());
            }
        }
        spend((long) STEPS_A_NODE * starts.size());
        List<Stretch> stretches = new ArrayList<>();
        starts.forEach((start, rows) -> {
            BigInteger next = starts.higherKey(start);
            position.domain()
                    .within(new Interval(start, next == null ? keys.high() : next.subtract(BigInteger.ONE)))
                    .ifPresent(held -> stretches.add(new Stretch(held, rows)));
        });
        return stretches;
    }

    private static Map<Position, Interval> chosen(@Nullable Trail latest) {
        Map<Position, Interval> chosen = new HashMap<>();
        for (Trail trail = latest; trail != null; trail = trail.earlier()) {
            chosen.put(trail.position(), trail.keys());
        }
        return chosen;
    }

    private void spend(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    origin,
                    "checking these patterns for gaps and dead arms takes more than " + STEPS
                            + " steps; split them into several matches that each look at fewer parts");
        }
    }
}
