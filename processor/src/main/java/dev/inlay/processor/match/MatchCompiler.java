package dev.inlay.processor.match;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.match.Decision.Edge;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Compiles a match. The graph picks the first arm that fits, reads nothing that a test does not need, and follows no
 * pointer before it is known to be one.
 *
 * <p>Match {@code Node(RED, _, _, _)} on a word whose bits 63:3 are 0 for {@code Empty}, with the colour in bit 0. The
 * word is opened first: a switch on 63:3, under which it becomes a {@code Node} of four stored values. The pattern's
 * {@code RED} now meets bit 0, which gives a second switch, and the two are fused as they test one word.
 */
public final class MatchCompiler {
    private static final long STEPS = 4_000_000;

    private MatchCompiler() {}

    /** The graph for some arms. It ends in {@link Decision.Miss} where none fits. */
    public static Decision compile(List<Value> scrutinees, List<Clause> clauses, Origin origin) {
        Decisions decisions = new Decisions();
        Decision miss = decisions.node(new Decision.Miss());
        List<Row> rows = rows(scrutinees, clauses);
        try {
            Budget budget = Budget.forSharedGraph(STEPS, rows.size());
            return new Fusion(decisions).fuse(new Matrix(decisions, budget, miss, miss).compile(rows));
        } catch (Budget.Spent _) {
            return withinLimit(origin, budget -> new InTurn(decisions, budget).compile(rows, miss));
        }
    }

    /** The graph that finds the form of a word: arm {@code i}, with no variables, is form {@code i}. */
    public static Decision forms(Value.Stored word, Origin origin) {
        Decisions decisions = new Decisions();
        IntFunction<Decision> arm = form -> bare(decisions, form);
        Decision malformed = decisions.node(new Decision.Malformed(word));
        return withinLimit(
                origin,
                budget -> new Fusion(decisions)
                        .fuse(FormTests.compile(decisions, budget, word, _ -> true, arm, malformed)));
    }

    /**
     * The graph that seeks the components of a value which is known to be {@code variant}. It tests only what tells that
     * variant's forms apart, and its one arm binds the components that {@code wanted} lists under their own names.
     */
    public static Decision seek(Value value, Variant variant, List<String> wanted, Origin origin) {
        Pattern pattern = new Pattern.Constructor(
                variant,
                variant.components().stream()
                        .map(component ->
                                wanted.contains(component.name()) ? Pattern.variable(component.name()) : Pattern.ANY)
                        .toList());
        return withinLimit(
                origin,
                budget -> new Matrix(new Decisions(), budget, Decisions.IMPOSSIBLE, Decisions.IMPOSSIBLE)
                        .compile(rows(List.of(value), List.of(Clause.of(pattern)))));
    }

    /** The graph whose arm {@code i}, with no variables, is alternative {@code i} of a choice. */
    public static Decision alternatives(Value.Choice choice) {
        Decisions decisions = new Decisions();
        List<Edge> edges = IntStream.range(0, choice.alternatives().size())
                .mapToObj(index -> new Edge(Interval.of(index, index), bare(decisions, index)))
                .toList();
        return decisions.branch(new Key.Of(choice), edges, Decisions.IMPOSSIBLE);
    }

    private static Decision bare(Decisions decisions, int arm) {
        return decisions.node(new Decision.Arm(arm, Collections.emptySortedMap(), null));
    }

    private static List<Row> rows(List<Value> scrutinees, List<Clause> clauses) {
        List<Row> rows = new ArrayList<>();
        for (int arm = 0; arm < clauses.size(); arm++) {
            for (List<Pattern> patterns : clauses.get(arm).alternatives()) {
                List<Row.Goal> goals = new ArrayList<>();
                for (int i = 0; i < patterns.size(); i++) {
                    goals.add(new Row.Goal(scrutinees.get(i), patterns.get(i)));
                }
                Row row = Row.of(arm, clauses.get(arm).guarded(), goals, new TreeMap<>());
                if (row != null) {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static Decision withinLimit(Origin origin, Function<Budget, Decision> compilation) {
        try {
            return compilation.apply(Budget.of(STEPS));
        } catch (Budget.Spent _) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    origin,
                    "telling these cases apart takes more than " + STEPS + " steps to compile;"
                            + " split patterns with many alternatives into several arms, or give the variants a common tag");
        }
    }
}
