package dev.inlay.processor.match;

import dev.inlay.processor.match.Decision.Edge;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows into a decision. Each step picks a value that the first row needs, makes the test that such a value calls
 * for, and goes on with the rows that each outcome leaves. Equal lists of rows are compiled once.
 */
final class Matrix {
    private final Decisions decisions;
    private final Budget budget;
    private final Decision ifNoRow;
    private final Decision ifLastGuardFails;
    private final Map<List<Row>, Decision> done = new HashMap<>();

    /**
     * Prepares for one match.
     *
     * @param ifNoRow where to go when no row fits; impossible when the one row is known to fit
     */
    Matrix(Decisions decisions, Budget budget, Decision ifNoRow, Decision ifLastGuardFails) {
        this.decisions = decisions;
        this.budget = budget;
        this.ifNoRow = ifNoRow;
        this.ifLastGuardFails = ifLastGuardFails;
    }

    Decision compile(List<Row> given) {
        List<Row> rows = new ArrayList<>();
        for (Row row : given) {
            if (rows.isEmpty() || !rows.getLast().hides(row)) {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            return ifNoRow;
        }
        Decision decision = done.get(rows);
        if (decision == null) {
            budget.spend(rows.stream().mapToLong(row -> 1 + row.goals().size()).sum());
            decision = rows.getFirst().goals().isEmpty() ? arm(rows) : test(rows);
            done.put(rows, decision);
        }
        return decision;
    }

    private Decision arm(List<Row> rows) {
        Row first = rows.getFirst();
        Decision ifGuardFails = null;
        if (first.guarded()) {
            List<Row> rest =
                    rows.stream().filter(row -> row.arm() != first.arm()).toList();
            ifGuardFails = rest.isEmpty() ? ifLastGuardFails : compile(rest);
        }
        return decisions.node(
                new Decision.Arm(first.arm(), Collections.unmodifiableSortedMap(first.bindings()), ifGuardFails));
    }

    private Decision test(List<Row> given) {
        Value value = pick(given);
        List<Row> rows = new ArrayList<>();
        given.forEach(row -> row.expand(value, rows));
        if (rows.isEmpty() || rows.getFirst().patternsOn(value).isEmpty()) {
            return compile(rows);
        }
        if (value instanceof Value.Stored word && word.encoding() instanceof Encoding.Nested(var layout)) {
            budget.allowFor(layout.forms().size());
            return forms(rows, word);
        }
        if (value instanceof Value.Choice choice) {
            return oneOf(rows, value, choice.alternatives());
        }
        if (value instanceof Value.Plain plain && plain.type() instanceof DataType type) {
            return oneOf(rows, value, type.variants().stream().map(plain::as).toList());
        }
        Pattern wanted = rows.getFirst().patternsOn(value).getFirst();
        return wanted instanceof Pattern.Range ? ranges(rows, value) : literal(rows, value, wanted);
    }

    /** The value of the first row that costs the fewest loads, and then the one that the most rows at the top need. */
    private static Value pick(List<Row> rows) {
        List<Value> values =
                rows.getFirst().goals().stream().map(Row.Goal::value).distinct().toList();
        return values.stream()
                .min(Comparator.comparingInt(Matrix::loads)
                        .thenComparingLong(value -> -rows.stream()
                                .takeWhile(row -> !row.patternsOn(value).isEmpty())
                                .count()))
                .orElseThrow();
    }

    /** A built value is a goal only for its alternatives, and taking those apart early would multiply the rows. */
    private static int loads(Value value) {
        return switch (value) {
            case Value.Stored stored -> stored.place().loads();
            case Value.Built _ -> Integer.MAX_VALUE;
            case Value.Scalar _, Value.Choice _, Value.Plain _ -> 0;
        };
    }

    private Decision forms(List<Row> rows, Value.Stored word) {
        IntFunction<Decision> ifForm = form -> opening(rows, word, Forms.open(word, form));
        if (ifNoRow.equals(Decisions.IMPOSSIBLE)
                && rows.getFirst().patternsOn(word).getFirst() instanceof Pattern.Constructor known) {
            Predicate<Form> possible = form -> !(form.provenance() instanceof Pattern.Constructor root)
                    || root.variant().index() == known.variant().index();
            return FormTests.compile(decisions, budget, word, possible, ifForm, ifNoRow);
        }
        return FormTests.compile(
                decisions, budget, word, _ -> true, ifForm, decisions.node(new Decision.Malformed(word)));
    }

    private Decision oneOf(List<Row> rows, Value value, List<? extends Value> alternatives) {
        budget.allowFor(alternatives.size());
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < alternatives.size(); i++) {
            edges.add(new Edge(Interval.of(i, i), opening(rows, value, alternatives.get(i))));
        }
        return decisions.branch(new Key.Of(value), edges, Decisions.IMPOSSIBLE);
    }

    private Decision opening(List<Row> rows, Value value, Value opened) {
        // Most rows of a wide switch want another variant, and this is the quick way to see it.
        return keeping(
                rows,
                row -> opened instanceof Value.Built built && wantsOther(row, value, built)
                        ? null
                        : row.opening(value, opened));
    }

    private static boolean wantsOther(Row row, Value value, Value.Built built) {
        for (Row.Goal goal : row.goals()) {
            if (goal.pattern() instanceof Pattern.Constructor wanted
                    && wanted.variant().index() != built.variant().index()
                    && goal.value().equals(value)) {
                return true;
            }
        }
        return false;
    }

    private Decision ranges(List<Row> rows, Value value) {
        Interval domain = value.type() == Type.Builtin.BIG_INTEGER ? Pattern.BIG_KEYS : new Key.Of(value).domain();
        TreeMap<BigInteger, List<Row>> stretches = new TreeMap<>();
        stretches.put(domain.low(), new ArrayList<>());
        List<Interval> wanted = new ArrayList<>();
        for (Row row : rows) {
            Interval keys = row.patternsOn(value).stream()
                    .map(pattern -> ((Pattern.Range) pattern).keys())
                    .reduce(domain, Interval::intersect);
            wanted.add(keys);
            stretches.putIfAbsent(keys.low(), new ArrayList<>());
            stretches.putIfAbsent(keys.high().add(BigInteger.ONE), new ArrayList<>());
        }
        for (int i = 0; i < rows.size(); i++) {
            Interval keys = wanted.get(i);
            Row rest = rows.get(i).without(goal -> goal.value().equals(value));
            if (!keys.isEmpty()) {
                stretches.subMap(keys.low(), true, keys.high(), true).values().forEach(kept -> kept.add(rest));
            }
        }
        budget.allowFor(stretches.size());
        List<Edge> cases = new ArrayList<>();
        stretches.subMap(domain.low(), true, domain.high(), true).forEach((low, kept) -> {
            BigInteger next = stretches.higherKey(low);
            BigInteger high = next == null ? domain.high() : next.subtract(BigInteger.ONE);
            cases.add(new Edge(new Interval(low, high), compile(kept)));
        });
        return ScalarTests.compile(decisions, value, cases);
    }

    /** Tests the literals that the rows have for a string, one after the other. */
    private Decision literal(List<Row> rows, Value value, Pattern first) {
        List<Pattern> literals = new ArrayList<>(List.of(first));
        rows.forEach(row -> literals.addAll(row.patternsOn(value)));
        Decision decision = keeping(rows, row -> row.patternsOn(value).isEmpty() ? row : null);
        for (Pattern literal : literals.stream().distinct().toList().reversed()) {
            Decision ifEqual = keeping(
                    rows,
                    row -> row.patternsOn(value).stream().allMatch(literal::equals)
                            ? row.without(goal -> goal.value().equals(value))
                            : null);
            decision = decisions.branch(
                    new Key.Matches(value, literal), List.of(new Edge(Interval.of(1, 1), ifEqual)), decision);
        }
        return decision;
    }

    private Decision keeping(List<Row> rows, Function<Row, @Nullable Row> rest) {
        return compile(rows.stream().map(rest).filter(Objects::nonNull).toList());
    }
}
