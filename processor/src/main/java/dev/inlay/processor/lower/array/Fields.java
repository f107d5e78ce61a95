package dev.inlay.processor.lower.array;

import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Cuts a word into <i>fields</i>, wherever no form has anything that lies across the cut. Bits that no form uses belong to
 * no field. The forms
 *
 * <pre>
 * Circle   radius 71:8                 tag 0
 * Box      height 71:40, width 39:8    tag 0
 * </pre>
 *
 * have the fields 0 and 71:8.
 */
final class Fields {
    private final Map<Layout, List<BitRange>> known = new HashMap<>();

    /** The fields of a layout, the lowest first. */
    List<BitRange> of(Layout layout) {
        List<BitRange> fields = known.get(layout);
        if (fields == null) {
            fields = merged(layout.forms().stream()
                    .flatMap(this::parts)
                    .distinct()
                    .flatMap(mask -> runs(mask).stream())
                    .sorted(Comparator.comparingInt(BitRange::low))
                    .toList());
            known.put(layout, fields);
        }
        return fields;
    }

    /** The masks of a form's parts: all the bits that identify it, each pointer, and each fragment. */
    private Stream<BigInteger> parts(Form form) {
        BigInteger identifying = form.conditions().stream()
                .filter(condition -> !(condition instanceof Condition.Unlike))
                .flatMap(Condition::spots)
                .map(Fields::inWord)
                .reduce(BigInteger.ZERO, BigInteger::or);
        return Stream.of(
                        Stream.of(identifying),
                        form.blocks().stream().map(block -> inWord(block.address())),
                        form.fragments().stream().flatMap(this::parts))
                .flatMap(masks -> masks);
    }

    private Stream<BigInteger> parts(Fragment fragment) {
        Spot spot = fragment.spot();
        return spot.block() == null && fragment.encoding() instanceof Encoding.Nested(var inner)
                ? of(inner).stream().map(field -> spot.deposit(field.mask()))
                : Stream.of(inWord(spot));
    }

    private static BigInteger inWord(Spot spot) {
        return spot.block() == null ? spot.mask() : BigInteger.ZERO;
    }

    private static List<BitRange> runs(BigInteger mask) {
        List<BitRange> runs = new ArrayList<>();
        for (BigInteger rest = mask;
                rest.signum() != 0;
                rest = rest.andNot(runs.getLast().mask())) {
            int low = rest.getLowestSetBit();
            runs.add(new BitRange(low, rest.shiftRight(low).not().getLowestSetBit()));
        }
        return runs;
    }

    private static List<BitRange> merged(List<BitRange> sorted) {
        List<BitRange> merged = new ArrayList<>();
        for (BitRange run : sorted) {
            BitRange first = !merged.isEmpty() && run.low() <= merged.getLast().high() ? merged.removeLast() : run;
            merged.add(new BitRange(first.low(), Math.max(first.high(), run.high()) + 1 - first.low()));
        }
        return merged;
    }
}
