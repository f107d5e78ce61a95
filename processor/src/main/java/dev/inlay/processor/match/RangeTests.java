package dev.inlay.processor.match;

import dev.inlay.processor.match.Decision.Edge;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Finds the form of a word whose forms take intervals of one number, and not patterns of bits. */
final class RangeTests {
    private RangeTests() {}

    /** As {@link FormTests#compile}, for a layout in which some form has the condition {@code within}. */
    static Decision compile(
            Decisions decisions,
            Value.Stored word,
            Condition.Within within,
            Predicate<Form> possible,
            IntFunction<Decision> ifForm,
            Decision ifNone) {
        List<Form> forms = Forms.layoutOf(word).forms();
        List<Edge> edges = new ArrayList<>();
        for (int index = 0; index < forms.size(); index++) {
            if (possible.test(forms.get(index))) {
                edges.add(new Edge(numbers(forms.get(index)), ifForm.apply(index)));
            }
        }
        Place number = Forms.place(word, within.spot());
        if (number.width() <= Long.SIZE) {
            return decisions.branch(new Key.Bits(number), edges, ifNone);
        }
        edges.sort(Comparator.comparing(edge -> edge.keys().low()));
        return search(decisions, number, Interval.ofWidth(number.width(), false), edges, ifNone);
    }

    private static Interval numbers(Form form) {
        return form.within()
                .map(Condition.Within::numbers)
                .orElseGet(() -> Interval.of(form.constants().getFirst().value()));
    }

    /** A binary search among edges that lie in {@code known}, for a number too wide to be a key. */
    private static Decision search(
            Decisions decisions, Place number, Interval known, List<Edge> edges, Decision ifNone) {
        if (edges.isEmpty()) {
            return ifNone;
        }
        Edge middle = edges.get(edges.size() / 2);
        if (middle.keys().equals(known)) {
            return middle.target();
        }
        BigInteger bound = middle.keys().low().equals(known.low())
                ? middle.keys().high().add(BigInteger.ONE)
                : middle.keys().low();
        int below = (int) edges.stream()
                .filter(edge -> edge.keys().low().compareTo(bound) < 0)
                .count();
        Interval lower = new Interval(known.low(), bound.subtract(BigInteger.ONE));
        Interval upper = new Interval(bound, known.high());
        return decisions.branch(
                new Key.Below(number, bound),
                List.of(new Edge(Interval.of(1, 1), search(decisions, number, lower, edges.subList(0, below), ifNone))),
                search(decisions, number, upper, edges.subList(below, edges.size()), ifNone));
    }
}
