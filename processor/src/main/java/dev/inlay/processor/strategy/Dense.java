package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The packed representation of Knit&amp;Frog: the word is the number of the value among all values. Variants take
 * consecutive ranges, and within one the components are the digits of a number in mixed radix, the first the least
 * significant. So five suits of three take 8 bits, and in {@code None | Some(A | B | C(int))}, {@code Some(C(7))} is 10.
 */
final class Dense implements Rule {
    /** The code that takes a number apart grows with the square of its width. */
    private static final int WIDEST_NUMBER = 256;

    private final Subject subject;
    private final Recursion recursion;
    private final Parts parts;

    Dense(Planner planner, Subject subject) {
        this.subject = subject;
        this.recursion = planner.recursion();
        this.parts = new Parts(planner, subject, this::part);
    }

    @Override
    public Part part(Field field) {
        if (field.isIndirect()) {
            throw subject.cannotServe(
                    field,
                    field.isCounted()
                            ? "has no fixed length, so its values cannot be counted"
                            : "lies behind a pointer",
                    (field.isCounted() ? "give it @Length" : "remove @Ptr") + ", or use COMPACT");
        }
        if (recursion.leadsBack(subject, field)) {
            throw subject.cannotServe(
                    field, "contains " + subject + " again, so its values cannot be counted", "use COMPACT");
        }
        return parts.isBareEnum(field) ? EnumParts.ordinals(field) : parts.value(field);
    }

    @Override
    public Plan plan() {
        List<List<Part>> digits = subject.leaves().stream().map(this::digitsOf).toList();
        List<BigInteger> starts = new ArrayList<>(List.of(BigInteger.ZERO));
        for (List<Part> each : digits) {
            starts.add(starts.getLast()
                    .add(each.stream().map(part -> part.room().limit()).reduce(BigInteger.ONE, BigInteger::multiply)));
        }
        BigInteger count = starts.getLast();
        Room room = Room.below(count, Room.bitsFor(count));
        // Digits whose radixes are powers of two are plain bit fields, and need no arithmetic.
        boolean isPlain = digits.size() == 1
                && digits.getFirst().stream().allMatch(part -> part.room().isFull() && !part.needsWholeBytes());
        if (!isPlain && room.width() > WIDEST_NUMBER) {
            Part widest = digits.stream()
                    .flatMap(List::stream)
                    .reduce((a, b) -> b.width() > a.width() ? b : a)
                    .orElseThrow();
            throw subject.cannotServe(
                    widest.field(),
                    "and the other components make a number of " + room.width() + " bits, but at most " + WIDEST_NUMBER
                            + " are taken apart",
                    "use COMPACT");
        }
        return Plan.of(
                subject,
                room.width(),
                room,
                leaf -> {
                    int index = Subject.indexOf(leaf);
                    Interval numbers = new Interval(
                            starts.get(index), starts.get(index + 1).subtract(BigInteger.ONE));
                    return isPlain
                            ? Packing.inOrder(subject.whole(leaf), digits.get(index))
                            : number(leaf, room, numbers, digits.get(index));
                },
                () -> new Notes()
                        .add(
                                "values",
                                room.isFull()
                                        ? "all 2^" + room.width() + " numbers"
                                        : count + " of 2^" + room.width() + " numbers"));
    }

    private List<Part> digitsOf(Case.Leaf leaf) {
        if (leaf.marks().ptr() != null) {
            throw subject.cannotServe(subject.whole(leaf), "lies behind a pointer", "remove @Ptr, or use COMPACT");
        }
        return leaf.fields().stream().map(this::part).toList();
    }

    private Part number(Case.Leaf leaf, Room room, Interval numbers, List<Part> digits) {
        if (digits.isEmpty()) {
            return Part.constant(subject.whole(leaf), room.width(), numbers.low());
        }
        return new Part(subject.whole(leaf), room, false, null, (form, spot) -> {
            form.require(new Condition.Within(spot, numbers));
            BigInteger weight = BigInteger.ONE;
            for (Part digit : digits) {
                BigInteger radix = digit.room().limit();
                Encoding.Element stored = parts.stored(digit, digit.width());
                form.fragment(
                        digit.field(),
                        spot,
                        new Encoding.Digit(numbers.low(), weight, radix, stored.encoding(), stored.bits()));
                weight = weight.multiply(radix);
            }
        });
    }
}
