package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.int32;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Key;
import dev.inlay.processor.model.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Writes one switch of a graph: a table for the targets that have few keys, if there are enough, and for the rest
 * comparisons, which are a binary search if there are many.
 */
final class Branches {
    private static final int LEAST_INTERVALS_IN_TABLE = 3;
    private static final int MOST_COMPARISONS_IN_TURN = 16;
    private static final BigInteger MOST_KEYS_OF_A_CASE = BigInteger.valueOf(256);

    /** A target with all the keys that lead to it, in order. */
    private record Branch(Decision target, List<Interval> keys) {
        BigInteger size() {
            return keys.stream().map(Interval::size).reduce(BigInteger.ZERO, BigInteger::add);
        }
    }

    /** Some keys, with the index of their branch. */
    private record Numbered(Interval keys, int branch) {}

    private Branches() {}

    /**
     * Writes every branch but one, through {@code goTo}, whose code does not complete.
     *
     * @return the target of the remaining keys, which the caller writes next
     */
    static Decision write(Code code, Decision.Switch choice, Expr key, Consumer<Decision> goTo) {
        Map<Decision, Branch> byTarget = new LinkedHashMap<>();
        for (Decision.Edge edge : choice.edges()) {
            byTarget.computeIfAbsent(edge.target(), target -> new Branch(target, new ArrayList<>()))
                    .keys()
                    .add(edge.keys());
        }
        List<Branch> branches = new ArrayList<>(byTarget.values());
        // A test for a literal leaves the rest of its chain for last; any other switch, what is hardest to test for.
        Branch last = choice.key() instanceof Key.Matches
                ? branches.getFirst()
                : branches.reversed().stream()
                        .max(Comparator.<Branch>comparingInt(
                                        branch -> branch.keys().size())
                                .thenComparing(Branch::size))
                        .orElseThrow();
        branches.remove(last);
        List<Branch> small = branches.stream()
                .filter(branch -> branch.size().compareTo(MOST_KEYS_OF_A_CASE) <= 0)
                .toList();
        if (table(code, key, choice.key().domain(), small, goTo)) {
            branches.removeIf(branch -> branch.size().compareTo(MOST_KEYS_OF_A_CASE) <= 0);
        }
        if (branches.stream().mapToInt(branch -> branch.keys().size()).sum() > MOST_COMPARISONS_IN_TURN) {
            search(code, key, branches, goTo);
        } else {
            branches.forEach(branch -> code.when(anyOf(key, branch.keys()), () -> goTo.accept(branch.target())));
        }
        return last.target();
    }

    /** Finds the number of the branch first, so that each target is still written once. */
    private static void search(Code code, Expr key, List<Branch> branches, Consumer<Decision> goTo) {
        List<Numbered> intervals = new ArrayList<>();
        for (int i = 0; i < branches.size(); i++) {
            for (Interval keys : branches.get(i).keys()) {
                intervals.add(new Numbered(keys, i));
            }
        }
        intervals.sort(Comparator.comparing(each -> each.keys().low()));
        Var found = code.variable("branch", int32(-1));
        bisect(code, key, intervals, found);
        List<Stmt.Case> cases = IntStream.range(0, branches.size())
                .mapToObj(i -> new Stmt.Case(
                        List.of(i),
                        code.nested(() -> goTo.accept(branches.get(i).target()))))
                .toList();
        code.add(new Stmt.Switch(found, cases, List.of()));
    }

    private static void bisect(Code code, Expr key, List<Numbered> intervals, Var found) {
        if (intervals.size() <= MOST_COMPARISONS_IN_TURN / 2) {
            intervals.stream()
                    .collect(groupingBy(Numbered::branch, TreeMap::new, mapping(Numbered::keys, toList())))
                    .forEach((branch, keys) -> code.when(anyOf(key, keys), () -> code.assign(found, int32(branch))));
            return;
        }
        List<Numbered> lower = intervals.subList(0, intervals.size() / 2);
        Interval span = new Interval(
                lower.getFirst().keys().low(), lower.getLast().keys().high());
        code.when(
                anyOf(key, List.of(span)),
                () -> bisect(code, key, lower, found),
                () -> bisect(code, key, intervals.subList(lower.size(), intervals.size()), found));
    }

    private static Expr anyOf(Expr key, List<Interval> keys) {
        if (keys.size() == 1) {
            return Exprs.within(
                    key,
                    keys.getFirst().low().longValue(),
                    keys.getFirst().high().longValue());
        }
        int half = keys.size() / 2;
        return Exprs.or(anyOf(key, keys.subList(0, half)), anyOf(key, keys.subList(half, keys.size())));
    }

    private static boolean table(Code code, Expr key, Interval domain, List<Branch> branches, Consumer<Decision> goTo) {
        List<Interval> all =
                branches.stream().flatMap(branch -> branch.keys().stream()).toList();
        if (all.size() < LEAST_INTERVALS_IN_TABLE) {
            return false;
        }
        Interval span = all.stream()
                .reduce((a, b) -> new Interval(a.low().min(b.low()), a.high().max(b.high())))
                .orElseThrow();
        if (domain.size().bitLength() > Integer.SIZE + 1 && span.size().bitLength() > Integer.SIZE) {
            return false;
        }
        // The low 32 bits tell the keys of the span apart, and a key outside it is sent to no case.
        Expr index = Exprs.convert(IrType.INT, key);
        if (domain.size().compareTo(BigInteger.ONE.shiftLeft(Integer.SIZE)) > 0) {
            Expr inSpan = Exprs.within(key, span.low().longValue(), span.high().longValue());
            index = new Expr.Select(inSpan, index, int32(span.low().intValue() - 1));
        }
        List<Stmt.Case> cases = new ArrayList<>();
        for (Branch branch : branches) {
            List<Integer> keys = branch.keys().stream()
                    .flatMap(each -> LongStream.range(0, each.size().longValue())
                            .mapToObj(step -> (int) (each.low().longValue() + step)))
                    .toList();
            cases.add(new Stmt.Case(keys, code.nested(() -> goTo.accept(branch.target()))));
        }
        code.add(new Stmt.Switch(index, cases, List.of()));
        return true;
    }
}
