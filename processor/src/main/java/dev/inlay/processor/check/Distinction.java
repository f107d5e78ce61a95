package dev.inlay.processor.check;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Cube;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that bits read as at most one form, and that a form with rivals can be written.
 *
 * <p>Take {@code Empty} with 0 in bits 63:3 and {@code Node}, unlike {@code Empty}, with its pointer there. They are told
 * apart because one excludes the other's constants. {@code Node} can be written because a pointer is never 0. Were the tag
 * of {@code Empty} 1, the node at offset 8 would read as {@code Empty}. A value's own bits may hit a rival, as its
 * constructor can refuse the value; a pointer's may not, as the user does not choose where blocks lie.
 */
final class Distinction {
    private record Rival(String name, Cube cube) {}

    /** What a form asks of the bits that read as it. */
    private record Demand(
            Form form,
            Cube constants,
            List<Rival> rivals,
            @Nullable Interval numbers) {
        boolean excludes(Demand other) {
            return rivals.stream().anyMatch(rival -> rival.cube().contains(other.constants));
        }

        boolean isApartFrom(Demand other) {
            if (numbers != null && other.numbers != null) {
                return numbers.intersect(other.numbers).isEmpty();
            }
            return !constants.meets(other.constants) || excludes(other) || other.excludes(this);
        }
    }

    private final Layout layout;
    private final BitSpace space;
    private final boolean isNumbered;

    private Distinction(Layout layout) {
        this.layout = layout;
        this.space = new BitSpace(layout);
        this.isNumbered = layout.forms().stream().anyMatch(form -> form.within().isPresent());
    }

    static List<Problem> problems(Layout layout) {
        Distinction check = new Distinction(layout);
        List<Problem> problems = new ArrayList<>();
        List<Demand> earlier = new ArrayList<>();
        for (Form form : layout.forms()) {
            Demand demand = check.demandOf(form);
            earlier.stream()
                    .filter(other -> !other.isApartFrom(demand))
                    .findFirst()
                    .map(other -> check.ambiguity(other, demand))
                    .or(() -> check.unwritable(demand))
                    .ifPresent(problems::add);
            earlier.add(demand);
        }
        return problems;
    }

    private Demand demandOf(Form form) {
        List<Rival> rivals = new ArrayList<>();
        for (Condition condition : form.conditions()) {
            if (condition instanceof Condition.Unlike(var sibling, var constants)) {
                rivals.add(new Rival(sibling, space.cube(constants)));
            }
        }
        Cube constants = space.cube(form.constants());
        Interval numbers = form.within().map(Condition.Within::numbers).orElse(Interval.of(constants.value()));
        return new Demand(form, constants, rivals, isNumbered ? numbers : null);
    }

    private Problem ambiguity(Demand first, Demand second) {
        return problem(
                second.form(),
                first.form().name() + " and " + second.form().name() + " cannot be told apart: "
                        + reason(first, second));
    }

    private String reason(Demand first, Demand second) {
        if (!first.rivals().isEmpty() && !second.rivals().isEmpty()) {
            return "both take the bits that no sibling has; make only one of them @Tag(otherwise = true)";
        }
        if (first.constants().mask().or(second.constants().mask()).signum() == 0) {
            return "neither has constant bits; put a @Split on their interface and a different @Tag on each, or leave"
                    + " out bits for an automatic layout";
        }
        boolean looksInside = Stream.of(first, second)
                .allMatch(demand -> demand.form().constants().stream()
                        .anyMatch(constant -> constant.spot().block() != null));
        return constantsOf(first.form()) + ", and " + constantsOf(second.form())
                + (looksInside ? " (bits in a block count only behind the same pointer)" : "")
                + "; give them different values in some bit that both fix, or make one of them @Tag(otherwise = true)";
    }

    private String constantsOf(Form form) {
        List<String> constants = form.constants().stream()
                .filter(constant -> constant.spot().width() > 0)
                .map(constant -> constant.value() + " in " + where(constant.spot()))
                .toList();
        return form.name() + " has " + (constants.isEmpty() ? "no constant bits" : String.join(" and ", constants));
    }

    /** Looks at what a constructor writes: constants, pointers that are not 0, any bits in fragments, the filler, and else zeros. */
    private Optional<Problem> unwritable(Demand demand) {
        Form form = demand.form();
        if (demand.rivals().isEmpty()) {
            return Optional.empty();
        }
        List<Spot> pointers = Stream.concat(
                        form.blocks().stream().map(Block::address),
                        form.fragments().stream()
                                .filter(fragment -> fragment.encoding() instanceof Encoding.Counted)
                                .map(Fragment::spot))
                .toList();
        BigInteger varying = Stream.concat(
                        pointers.stream(), form.fragments().stream().map(Fragment::spot))
                .map(space::mask)
                .reduce(BigInteger.ZERO, BigInteger::or);
        BigInteger ones = form.conditions().stream()
                .filter(Condition.Filler.class::isInstance)
                .flatMap(Condition::spots)
                .map(space::mask)
                .reduce(demand.constants().value(), BigInteger::or);
        Cube written = new Cube(varying.not(), ones);
        List<Rival> possible = demand.rivals().stream()
                .filter(rival -> rival.cube().meets(written))
                .filter(rival -> pointers.stream().noneMatch(pointer -> wantsNull(rival, pointer)))
                .toList();
        for (Rival rival : possible) {
            for (Spot pointer : pointers) {
                if (looksAt(rival, pointer)
                        && form.fragments().stream().noneMatch(each -> mayLieInNiche(rival, each))) {
                    return Optional.of(problem(
                            form,
                            "some pointer of " + form.name() + ", in " + where(pointer) + ", would read as the tag of "
                                    + rival.name() + "; move the tag to the pointer's spare bits, or make it 0 in all"
                                    + " of the pointer's bits"));
                }
            }
        }
        if (!Cube.coverAll(
                possible.stream().map(rival -> rival.cube().on(varying)).toList())) {
            return Optional.empty();
        }
        return Optional.of(problem(
                form,
                "every " + form.name() + " would read back as "
                        + String.join(
                                " or ",
                                possible.stream().limit(3).map(Rival::name).toList())
                        + (possible.size() > 3 ? " or another sibling" : "")
                        + "; leave a tag that no sibling has, and if it has @Ptr, give it that tag"));
    }

    private boolean looksAt(Rival rival, Spot spot) {
        return rival.cube().mask().and(space.mask(spot)).signum() != 0;
    }

    /** Whether a rival asks for bits that a fragment never has, or that only the fragment's own layout knows about. */
    private boolean mayLieInNiche(Rival rival, Fragment fragment) {
        return switch (fragment.encoding()) {
            case Encoding.Codes(var codes) ->
                codes.values().stream()
                        .map(code -> space.cube(List.of(new Condition.Constant(fragment.spot(), code))))
                        .noneMatch(rival.cube()::meets);
            case Encoding.Nested _, Encoding.Inline _ -> looksAt(rival, fragment.spot());
            default -> false;
        };
    }

    private boolean wantsNull(Rival rival, Spot pointer) {
        return new Cube(space.mask(pointer), BigInteger.ZERO).contains(rival.cube());
    }

    private String where(Spot spot) {
        return Numbering.of(layout, spot.block()).describe(spot.mask()) + (spot.block() == null ? "" : " of its block");
    }

    private static Problem problem(Form form, String message) {
        return new Problem(ErrorCode.AMBIGUOUS_VARIANTS, form.origin(), message);
    }
}
