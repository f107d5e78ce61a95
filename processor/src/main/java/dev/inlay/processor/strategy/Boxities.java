package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.strategy.Boxity.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Infers boxities, for one strongly connected group of types at a time. It bets on the best boxity that the number of each
 * type's variants allows, and checks that every argument leaves the bits free that the bet needs. If one does not, the
 * whole group is boxed.
 *
 * <p>In {@code t = A(s) | B(t, t) | C} and {@code s = D(t) | E}, {@code t} is bet to be {@code hub}, which leaves {@code s}
 * no bit: both are {@code box}. With {@code D(@Ptr t)}, {@code s} is {@code lub} and the bet holds.
 */
final class Boxities {
    /** A boxity, and why. */
    record Verdict(Boxity boxity, String reason) {}

    private final Planner planner;
    private final Reach reach;
    private final Map<Subject, Verdict> verdicts = new HashMap<>();

    Boxities(Planner planner, Subjects subjects) {
        this.planner = planner;
        this.reach = new Reach(subject -> subject.fields().stream()
                .flatMap(field -> subjects.inside(field, subject.style()).stream())
                .filter(subject::isLike));
    }

    Verdict of(Subject subject) {
        if (!verdicts.containsKey(subject)) {
            new Bet(reach.from(subject).stream()
                            .filter(other -> reach.from(other).contains(subject))
                            .toList())
                    .settle();
        }
        return Objects.requireNonNull(verdicts.get(subject));
    }

    /** The variants that have an argument. */
    private static List<Case.Leaf> unary(Subject subject) {
        return subject.leaves().stream()
                .filter(leaf -> !leaf.fields().isEmpty())
                .toList();
    }

    /** The optimistic boxities of one group. */
    private final class Bet {
        private final List<Subject> group;
        private final Map<Subject, Verdict> bets = new HashMap<>();
        private final Set<Subject> begun = new HashSet<>();

        /** The least of the reasons why it is lost, so that it does not matter which type was asked for first. */
        private @Nullable String loss;

        Bet(List<Subject> group) {
            this.group = group;
        }

        void settle() {
            group.forEach(this::check);
            for (Subject subject : group) {
                boolean isTuple = subject.is(DataType.Kind.RECORD)
                        && Cells.isTuple(subject.leaves().getFirst());
                verdicts.put(subject, loss == null || isTuple ? on(subject) : new Verdict(Boxity.of(Kind.BOX), loss));
            }
        }

        private Verdict on(Subject subject) {
            if (!bets.containsKey(subject)) {
                if (!begun.add(subject)) {
                    // Each turn of such a cycle would need one more bit.
                    lose("a type of its group contains itself with no pointer in between");
                    return new Verdict(Boxity.of(Kind.HUB), "");
                }
                bets.put(subject, best(subject));
            }
            return Objects.requireNonNull(bets.get(subject));
        }

        private Verdict best(Subject subject) {
            List<Case.Leaf> unary = unary(subject);
            if (unary.isEmpty()) {
                return new Verdict(Boxity.of(Kind.ENUM), "no variant has components");
            }
            if (unary.size() == 1) {
                Kind argument = argument(subject, unary.getFirst());
                if (subject.leaves().size() == 1) {
                    return new Verdict(new Boxity(argument, true), "the one variant needs no tag");
                }
                if (argument == Kind.BOX) {
                    return new Verdict(
                            Boxity.of(Kind.LUB),
                            "only " + Notes.nameOf(unary.getFirst()) + " has an argument, and that is a pointer");
                }
            }
            return new Verdict(Boxity.of(Kind.HUB), "every argument leaves the high bits free for the tag");
        }

        private void check(Subject subject) {
            if (!on(subject).boxity().equals(Boxity.of(Kind.HUB))) {
                return;
            }
            int most = 1 << Cells.highBits(subject);
            if (subject.leaves().size() > most) {
                lose(subject + " has more than the " + most + " variants that the high bits can number");
            }
            for (Case.Leaf leaf : unary(subject)) {
                if (argument(subject, leaf) == Kind.HUB) {
                    lose(Notes.nameOf(leaf) + "." + leaf.fields().getFirst().name()
                            + " leaves no bits for a tag; @Ptr on it would");
                }
            }
        }

        private Kind argument(Subject owner, Case.Leaf leaf) {
            if (Cells.isTuple(leaf)) {
                return Kind.BOX;
            }
            Field field = leaf.fields().getFirst();
            Cells cells = new Cells(planner, owner);
            Optional<Subject> inner = cells.unboxed(field);
            return inner.map(type -> (group.contains(type) ? on(type) : of(type))
                            .boxity()
                            .kind())
                    .orElseGet(() -> cells.kindOf(field));
        }

        private void lose(String reason) {
            loss = loss == null || reason.compareTo(loss) < 0 ? reason : loss;
        }
    }
}
