package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.optimise.Formula.All;
import dev.inlay.processor.optimise.Formula.Masked;
import dev.inlay.processor.optimise.Formula.Not;
import dev.inlay.processor.optimise.Formula.Within;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds a short form of "all of these". Tests of one word become one test, ranges of one value become one range, and
 * each negation is reread in the light of the rest.
 *
 * <p>So {@code op == 3 && op != 5 && f != 0 && f != 1}, with {@code f} two bits, is one test: {@code op != 5} follows
 * from the first, the last two join into "the high bit of {@code f} is not 0", and that joins the test of {@code op}.
 */
final class Conjunction {
    private final Map<Expr, Masked> masks = new LinkedHashMap<>();
    private final Map<Expr, Within> ranges = new LinkedHashMap<>();
    private final Set<Formula> others = new LinkedHashSet<>();
    private boolean isFalse;

    private Conjunction() {}

    static Formula of(List<Formula> given) {
        List<Formula> members = given;
        while (true) {
            Conjunction conjunction = new Conjunction();
            members.forEach(conjunction::add);
            if (conjunction.isFalse) {
                return Formula.FALSE;
            }
            List<Formula> others = List.copyOf(conjunction.others);
            List<Formula> simpler =
                    joinNeighbours(others.stream().map(conjunction::reread).toList());
            members = Stream.of(conjunction.masks.values(), conjunction.ranges.values(), simpler)
                    .<Formula>flatMap(Collection::stream)
                    .toList();
            if (simpler.equals(others)) {
                return members.size() == 1 ? members.getFirst() : new All(members);
            }
        }
    }

    private void add(Formula member) {
        switch (member) {
            case All(var members) -> members.forEach(this::add);
            case Masked(var word, var mask, var value) -> {
                Masked known = knownOf(word);
                isFalse |= ((known.value() ^ value) & known.mask() & mask) != 0;
                masks.put(word, new Masked(word, known.mask() | mask, known.value() | value));
            }
            case Within within -> {
                Range range = within.range()
                        .intersect(ranges.getOrDefault(within.value(), within).range());
                isFalse |= range.isEmpty();
                ranges.put(within.value(), new Within(within.value(), range, within.domain()));
            }
            default -> {
                isFalse |= member.equals(Formula.FALSE);
                others.add(member);
            }
        }
    }

    private Masked knownOf(Expr word) {
        return masks.getOrDefault(word, new Masked(word, 0, 0));
    }

    private Formula reread(Formula member) {
        if (member instanceof Not(var operand)) {
            return others.contains(operand) ? Formula.FALSE : Formula.not(withPartsDecided(operand));
        }
        return member;
    }

    private Formula decided(Formula part) {
        return others.contains(part)
                ? Formula.TRUE
                : others.contains(Formula.not(part)) ? Formula.FALSE : withPartsDecided(part);
    }

    private Formula withPartsDecided(Formula formula) {
        return switch (formula) {
            case Masked(var word, var mask, var value) -> {
                Masked known = knownOf(word);
                yield ((known.value() ^ value) & known.mask() & mask) != 0
                        ? Formula.FALSE
                        : Formula.masked(word, mask & ~known.mask(), value);
            }
            case Within within -> {
                Range known = ranges.containsKey(within.value())
                        ? ranges.get(within.value()).range()
                        : within.domain();
                yield within.range().contains(known)
                        ? Formula.TRUE
                        : within.range().intersect(known).isEmpty() ? Formula.FALSE : formula;
            }
            case Not(var operand) -> Formula.not(decided(operand));
            case All(var members) -> {
                List<Formula> simpler = members.stream().map(this::decided).toList();
                yield simpler.equals(members) ? formula : of(simpler);
            }
            default -> formula;
        };
    }

    /** Two refused values that differ in one bit are refused by one test, which leaves that bit out. */
    private static List<Formula> joinNeighbours(List<Formula> members) {
        Set<Formula> left = new HashSet<>(members);
        List<Formula> joined = new ArrayList<>();
        for (Formula member : members) {
            if (left.remove(member)) {
                joined.add(member instanceof Not(Masked refused) ? Formula.not(withNeighbour(refused, left)) : member);
            }
        }
        return joined;
    }

    private static Formula withNeighbour(Masked refused, Set<Formula> left) {
        for (long bits = refused.mask(); bits != 0; bits &= bits - 1) {
            long bit = Long.lowestOneBit(bits);
            if (left.remove(new Not(new Masked(refused.word(), refused.mask(), refused.value() ^ bit)))) {
                return Formula.masked(refused.word(), refused.mask() ^ bit, refused.value());
            }
        }
        return refused;
    }
}
