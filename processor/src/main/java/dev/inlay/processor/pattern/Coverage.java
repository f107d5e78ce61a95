package dev.inlay.processor.pattern;

import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The values that a growing list of rows matches. Ask whether an arm is reached, then add its rows unless it has a guard,
 * and at the end ask for a gap. Every question is answered exactly, or refused with {@code LIMIT} once the budget of
 * steps is spent.
 */
public final class Coverage {
    private final List<Position> scrutinees;
    private final Search search;
    private final List<List<Demand>> rows = new ArrayList<>();

    /** Starts with no row. {@code origin} is where a spent budget is reported. */
    public Coverage(List<Domain> scrutinees, Origin origin) {
        this.scrutinees = scrutinees.stream().map(Position::new).toList();
        this.search = new Search(origin);
    }

    /** Starts with no row, over every value of some types. */
    public static Coverage of(List<Type> scrutinees, Origin origin) {
        return new Coverage(scrutinees.stream().map(Domain::of).toList(), origin);
    }

    public void add(List<Pattern> row) {
        rows.add(Position.demands(scrutinees, row));
    }

    /** Whether {@code row} matches a value that the rows so far do not. */
    public boolean reaches(List<Pattern> row) {
        return search.find(Position.demands(scrutinees, row), rows).isPresent();
    }

    /** A row of values that no row so far matches, if there are any. */
    public Optional<List<Pattern>> missed() {
        return search.find(List.of(), rows)
                .map(chosen -> scrutinees.stream()
                        .map(scrutinee -> scrutinee.example(chosen))
                        .toList());
    }

    /**
     * The alternatives of one arm, at any depth, that no value reaches, because the rows so far or the alternatives to
     * their left have them all. Each is printed as a pattern; those inside a dead one are left out.
     */
    public List<String> deadAlternatives(List<List<Pattern>> arm) {
        List<Type> types = scrutinees.stream().map(each -> each.domain().type()).toList();
        List<String> dead = new ArrayList<>();
        int before = rows.size();
        for (List<Pattern> row : arm) {
            List<Demand> demands = Position.demands(scrutinees, row);
            if (search.find(demands, rows).isEmpty()) {
                dead.add(PatternPrinter.print(row, types));
            } else {
                findDead(demands, UnaryOperator.identity(), dead);
            }
            rows.add(demands);
        }
        rows.subList(before, rows.size()).clear();
        return dead;
    }

    /** Looks for alternatives in a part of a row; {@code whole} gives the row with other demands for that part. */
    private void findDead(List<Demand> part, UnaryOperator<List<Demand>> whole, List<String> dead) {
        for (Demand demand : part) {
            UnaryOperator<List<Demand>> with = replacement -> whole.apply(demand.replaced(part, replacement));
            switch (demand) {
                case Demand.Test test ->
                    findDead(
                            test.inside,
                            inside -> with.apply(List.of(new Demand.Test(test.position(), test.keys, inside))),
                            dead);
                case Demand.Either either -> findDeadAmong(either, with, dead);
            }
        }
    }

    private void findDeadAmong(Demand.Either either, UnaryOperator<List<Demand>> whole, List<String> dead) {
        int before = rows.size();
        for (int i = 0; i < either.alternatives.size(); i++) {
            List<Demand> alternative = either.alternatives.get(i);
            List<Demand> row = whole.apply(alternative);
            if (search.find(row, rows).isEmpty()) {
                dead.add(PatternPrinter.print(
                        either.patterns.get(i), either.position().domain().type()));
            } else {
                findDead(alternative, whole, dead);
            }
            rows.add(row);
        }
        rows.subList(before, rows.size()).clear();
    }
}
