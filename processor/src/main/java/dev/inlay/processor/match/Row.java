package dev.inlay.processor.match;

import dev.inlay.processor.model.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An alternative that can still fit: what remains to be tested, and the variables found so far. A row is never changed,
 * and has no goal that could be settled without a test or a choice between alternatives.
 */
record Row(int arm, boolean guarded, List<Goal> goals, SortedMap<String, Value> bindings) {
    /** A value must match a pattern. */
    record Goal(Value value, Pattern pattern) {}

    /** The row with these goals, or null if they plainly cannot be met. */
    static @Nullable Row of(int arm, boolean guarded, List<Goal> goals, SortedMap<String, Value> bindings) {
        Row row = new Row(arm, guarded, new ArrayList<>(), new TreeMap<>(bindings));
        return goals.stream().allMatch(goal -> row.add(goal.value(), goal.pattern())) ? row : null;
    }

    private boolean add(Value value, Pattern pattern) {
        switch (pattern) {
            case Pattern.Any _ -> {}
            case Pattern.Bind(var name, var inner) -> {
                bindings.put(name, value);
                return add(value, inner);
            }
            case Pattern.Constructor(var variant, var patterns)
            when value instanceof Value.Built built -> {
                boolean fits = built.variant().equals(variant);
                for (int i = 0; fits && i < patterns.size(); i++) {
                    fits = add(built.components().get(i), patterns.get(i));
                }
                return fits;
            }
            default -> goals.add(new Goal(value, pattern));
        }
        return true;
    }

    /** The patterns that {@code value} must match. */
    List<Pattern> patternsOn(Value value) {
        List<Pattern> patterns = new ArrayList<>(1);
        for (Goal goal : goals) {
            if (goal.value().equals(value)) {
                patterns.add(goal.pattern());
            }
        }
        return patterns;
    }

    /** Adds one row for each way through the alternatives on {@code value}, leftmost first. */
    void expand(Value value, List<Row> rows) {
        for (int i = 0; i < goals.size(); i++) {
            if (goals.get(i).pattern() instanceof Pattern.Or(var alternatives)
                    && goals.get(i).value().equals(value)) {
                for (Pattern alternative : alternatives) {
                    List<Goal> chosen = new ArrayList<>(goals);
                    chosen.set(i, new Goal(value, alternative));
                    Row row = of(arm, guarded, chosen, bindings);
                    if (row != null) {
                        row.expand(value, rows);
                    }
                }
                return;
            }
        }
        rows.add(this);
    }

    /** One row for each alternative of its widest choice, at whatever depth, leftmost first; itself if it has none. */
    List<Row> split() {
        return distributed(goals.stream().map(Goal::pattern).toList()).stream()
                .flatMap(patterns -> Stream.ofNullable(of(
                        arm,
                        guarded,
                        IntStream.range(0, goals.size())
                                .mapToObj(i -> new Goal(goals.get(i).value(), patterns.get(i)))
                                .toList(),
                        bindings)))
                .toList();
    }

    private static List<List<Pattern>> distributed(List<Pattern> patterns) {
        List<List<Pattern>> widest = List.of(patterns);
        for (int i = 0; i < patterns.size(); i++) {
            List<Pattern> alternatives = distributed(patterns.get(i));
            if (alternatives.size() > widest.size()) {
                widest = new ArrayList<>();
                for (Pattern alternative : alternatives) {
                    widest.add(new ArrayList<>(patterns));
                    widest.getLast().set(i, alternative);
                }
            }
        }
        return widest;
    }

    private static List<Pattern> distributed(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Or(var alternatives) -> alternatives;
            case Pattern.Bind(var name, var inner) ->
                distributed(inner).stream()
                        .<Pattern>map(each -> new Pattern.Bind(name, each))
                        .toList();
            case Pattern.Constructor(var variant, var components) ->
                distributed(components).stream()
                        .<Pattern>map(each -> new Pattern.Constructor(variant, each))
                        .toList();
            case Pattern.Any _, Pattern.Range _, Pattern.Text _ -> List.of(pattern);
        };
    }

    /** What is left once {@code value} is known to be {@code opened}. */
    @Nullable
    Row opening(Value value, Value opened) {
        if (patternsOn(value).isEmpty()) {
            return this;
        }
        List<Goal> rest = goals.stream()
                .map(goal -> goal.value().equals(value) ? new Goal(opened, goal.pattern()) : goal)
                .toList();
        return of(arm, guarded, rest, bindings);
    }

    /** What is left once the goals that {@code met} picks are known to be met. */
    Row without(Predicate<Goal> met) {
        return new Row(arm, guarded, goals.stream().filter(met.negate()).toList(), bindings);
    }

    /** Whether a later row can never be reached, because this one fits whenever it does. */
    boolean hides(Row later) {
        return (!guarded || arm == later.arm) && later.goals.containsAll(goals);
    }
}
