package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Marks;
import dev.inlay.processor.declaration.Ranges;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.BitRange;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Follows {@code @Split}, {@code @Tag}, {@code @Fixed} and {@code @Ptr} down a hierarchy, to learn how each record of an
 * explicit layout is recognised.
 *
 * <p>Under {@code @Split("1:0")}, take {@code @Tag(0) @Ptr @Split("31:0") sealed interface Sum} with the record {@code
 * @Tag(2) Any}. The route of {@code Any} has 0 in bits 1:0 of the word, the pointer of {@code Sum}, and 2 in bits 31:0 of
 * the block. An interface with neither tag nor split is transparent: its members answer the split above it.
 */
final class Routes {
    /** Constant bits in the area that lies behind {@code depth} pointers. */
    record Mark(int depth, Ranges at, BigInteger value) {}

    /** A sibling that an {@code otherwise} case leaves room for. */
    record Rival(String name, List<Mark> marks) {}

    /**
     * The way to a case.
     *
     * @param pointers the cases with {@code @Ptr} on the way, outermost first
     */
    record Route(Case end, List<Case> pointers, List<Mark> marks, List<Rival> rivals) {}

    /** A split, and the area that it looks into. */
    private record Scope(Case owner, List<Ranges> places, int depth) {}

    private final int wordBits;
    private final List<Route> routes = new ArrayList<>();

    private Routes(int wordBits) {
        this.wordBits = wordBits;
    }

    /** The routes of the records, depth first. */
    static List<Route> of(Case root, int wordBits) {
        Routes walk = new Routes(wordBits);
        walk.enter(root, new Scope(root, List.of(), 0), new Route(root, List.of(), walk.fixed(root, 0), List.of()));
        return walk.routes;
    }

    /** Goes on from a case whose own constant bits are on the route already. */
    private void enter(Case node, Scope around, Route route) {
        List<Case> pointers = node.marks().ptr() == null ? route.pointers() : joined(route.pointers(), List.of(node));
        if (!(node instanceof Case.Group group)) {
            routes.add(new Route(node, pointers, route.marks(), route.rivals()));
            return;
        }
        Scope scope = around;
        if (!isTransparent(group) || group.name().equals(around.owner().name())) {
            scope = new Scope(group, group.split(), pointers.size());
            group.split().forEach(place -> requireInWord(place, "@Split", group, pointers.size()));
        }
        for (Case member : group.members()) {
            List<Mark> marks = joined(route.marks(), own(member, scope, pointers.size()));
            List<Rival> rivals = route.rivals();
            if (isOtherwise(member)) {
                rivals = joined(rivals, rivals((Case.Group) scope.owner(), scope, scope.depth(), List.of()));
            }
            enter(member, scope, new Route(member, pointers, marks, rivals));
        }
    }

    /** What the members of a group claim in the area of a split, by their own tags and fixed bits. */
    private List<Rival> rivals(Case.Group group, Scope scope, int depth, List<Mark> above) {
        List<Rival> rivals = new ArrayList<>();
        for (Case member : group.members()) {
            List<Mark> marks = Stream.concat(above.stream(), own(member, scope, depth).stream())
                    .filter(mark -> mark.depth() == scope.depth())
                    .toList();
            if (member instanceof Case.Group inner && isTransparent(inner)) {
                rivals.addAll(rivals(inner, scope, depth + (inner.marks().ptr() == null ? 0 : 1), marks));
            } else if (!isOtherwise(member)) {
                rivals.add(new Rival(member.name().simpleName(), marks));
            }
        }
        return rivals;
    }

    private List<Mark> own(Case node, Scope scope, int depth) {
        Marks.Tag tag = node.marks().tag();
        List<Long> values = tag == null ? List.of() : tag.values();
        if (values.size() > scope.places().size()) {
            throw new Refusal(
                    ErrorCode.TAG_DOES_NOT_FIT,
                    node.origin(),
                    "the @Tag of " + node.name().simpleName() + " has " + counted(values.size(), "value") + ", but "
                            + scope.owner().name().simpleName()
                            + (scope.places().isEmpty()
                                    ? " has no @Split that says where tags lie; give it one, as in @Split(\"1:0\")"
                                    : " has " + counted(scope.places().size(), "place")
                                            + " in its @Split; add a place there for each value"));
        }
        List<Mark> marks = new ArrayList<>();
        for (long value : values) {
            marks.add(mark(scope.depth(), scope.places().get(marks.size()), value, "@Tag", node));
        }
        return joined(marks, fixed(node, depth));
    }

    private List<Mark> fixed(Case node, int depth) {
        node.marks().fixed().forEach(fixed -> requireInWord(fixed.at(), "@Fixed", node, depth));
        return node.marks().fixed().stream()
                .map(fixed -> mark(depth, fixed.at(), fixed.value(), "@Fixed", node))
                .toList();
    }

    /** Java has no other way to write an int or a long with its top bit set than as a negative number. */
    private static Mark mark(int depth, Ranges at, long written, String annotation, Case node) {
        int width = at.width();
        BigInteger value = BigInteger.valueOf(written);
        if (width == Long.SIZE || (width == Integer.SIZE && written == (int) written)) {
            value = value.mod(BigInteger.ONE.shiftLeft(width));
        }
        if (value.signum() < 0 || value.bitLength() > width) {
            throw new Refusal(
                    ErrorCode.TAG_DOES_NOT_FIT,
                    node.origin(),
                    "the " + annotation + " of " + node.name().simpleName() + " is " + written + ", but \"" + at
                            + "\" holds only 0.."
                            + BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE)
                            + "; widen the place, or pick another value");
        }
        return new Mark(depth, at, value);
    }

    private void requireInWord(Ranges place, String annotation, Case node, int depth) {
        int highest = place.pieces().stream().mapToInt(BitRange::high).max().orElseThrow();
        if (depth == 0 && highest >= wordBits) {
            throw new Refusal(
                    ErrorCode.OUT_OF_WORD,
                    node.origin(),
                    "the " + annotation + " of " + node.name().simpleName() + " takes bit " + highest
                            + ", but the word has only " + wordBits + " bits; move it, or widen the layout");
        }
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static boolean isTransparent(Case.Group group) {
        return group.marks().tag() == null && group.split().isEmpty();
    }

    private static boolean isOtherwise(Case node) {
        Marks.Tag tag = node.marks().tag();
        return tag != null && tag.otherwise();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
