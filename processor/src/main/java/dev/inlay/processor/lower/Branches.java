package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.int32;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Key;
import dev.inlay.processor.model.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Writes one switch of a graph: a table for the targets that have few keys, if there are enough, and comparisons for the rest. */
final class Branches {
    private static final int LEAST_INTERVALS_IN_TABLE = 3;
    private static final BigInteger MOST_KEYS_OF_A_CASE = BigInteger.valueOf(256);

    /** A target with all the keys that lead to it, in order. */
    private record Branch(Decision target, List<Interval> keys) {
        BigInteger size() {
            return keys.stream().map(Interval::size).reduce(BigInteger.ZERO, BigInteger::add);
        }
    }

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
        Branch last = choice.key() instanceof Key.Equal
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
        for (Branch branch : branches) {
            code.when(anyOf(key, branch.keys()), () -> goTo.accept(branch.target()));
        }
        return last.target();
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
