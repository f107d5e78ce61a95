package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * A condition, in a form in which tests of one word can be joined. "Or" is the negation of an {@link All} of negations,
 * so {@link Conjunction} holds every rule. Build formulas with the static methods, which keep them simple.
 */
@SuppressWarnings("ClassInitializationDeadlock") // One thread runs the compiler.
sealed interface Formula {
    Formula TRUE = new All(List.of());
    Formula FALSE = new Not(TRUE);

    /** {@code (word & mask) == value}. */
    record Masked(Expr word, long mask, long value) implements Formula {}

    /** An integer is within {@code range}, which is a part of the {@code domain} that it is always within. */
    record Within(Expr value, Range range, Range domain) implements Formula {}

    /** Any other boolean. */
    record Atom(Expr condition) implements Formula {}

    /** The opposite of a formula. */
    record Not(Formula operand) implements Formula {}

    /** Every one of several formulas. */
    record All(List<Formula> members) implements Formula {}

    static Formula of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    static Formula masked(Expr word, long mask, long value) {
        return mask == 0 ? TRUE : new Masked(word, mask, value & mask);
    }

    static Formula within(Expr value, Range wanted, Range domain) {
        Range range = wanted.intersect(domain);
        return range.isEmpty() ? FALSE : range.equals(domain) ? TRUE : new Within(value, range, domain);
    }

    static Formula not(Formula formula) {
        return switch (formula) {
            case Not(var operand) -> operand;
            case Masked(var word, var mask, var value)
            when Long.bitCount(mask) == 1 -> new Masked(word, mask, value ^ mask);
            case Within(var value, var range, var domain)
            when range.min() == domain.min() -> new Within(value, new Range(range.max() + 1, domain.max()), domain);
            case Within(var value, var range, var domain)
            when range.max() == domain.max() -> new Within(value, new Range(domain.min(), range.min() - 1), domain);
            default -> new Not(formula);
        };
    }

    static Formula and(Formula first, Formula second) {
        return and(List.of(first, second));
    }

    static Formula and(List<Formula> members) {
        return Conjunction.of(members);
    }

    /** What the alternatives share is taken out, or a path that forks and joins would double at every join. */
    static Formula or(List<Formula> formulas) {
        List<Formula> alternatives =
                formulas.stream().filter(each -> !each.equals(FALSE)).toList();
        List<Formula> shared = shared(alternatives);
        Formula none =
                and(alternatives.stream().map(each -> not(each.without(shared))).toList());
        return and(new All(shared), not(none));
    }

    /** The conjuncts that every one of the formulas has. */
    static List<Formula> shared(List<Formula> formulas) {
        List<Formula> shared = new ArrayList<>(
                formulas.isEmpty() ? List.of() : formulas.getFirst().conjuncts());
        formulas.forEach(formula -> shared.retainAll(formula.conjuncts()));
        return shared;
    }

    default List<Formula> conjuncts() {
        return this instanceof All(var members) ? members : List.of(this);
    }

    /** What is left to test where some of its conjuncts are known to hold. */
    default Formula without(List<Formula> known) {
        List<Formula> left =
                conjuncts().stream().filter(member -> !known.contains(member)).toList();
        return left.size() == 1 ? left.getFirst() : new All(left);
    }

    /** The number of its tests. */
    default int size() {
        return switch (this) {
            case Not(var operand) -> operand.size();
            case All(var members) -> members.stream().mapToInt(Formula::size).sum();
            default -> 1;
        };
    }
}
