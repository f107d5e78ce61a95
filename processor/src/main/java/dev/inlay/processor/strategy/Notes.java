package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a strategy chose and why, as lines of {@code topic: text} for the picture. */
final class Notes {
    private static final int MOST_NAMES = 8;

    private final List<String> lines = new ArrayList<>();

    Notes add(String topic, String text) {
        lines.add(topic + ": " + text);
        return this;
    }

    /** Adds a line about some things by their names, unless there are none. */
    Notes list(String topic, List<String> names) {
        return names.isEmpty() ? this : add(topic, join(names));
    }

    /** Adds a line about some records, unless there are none. */
    Notes records(String topic, Stream<Case.Leaf> leaves) {
        return list(topic, leaves.map(Notes::nameOf).toList());
    }

    static String nameOf(Case.Leaf leaf) {
        return leaf.name().simpleName();
    }

    static String join(List<String> names) {
        int shown = Math.min(names.size(), MOST_NAMES);
        return String.join(", ", names.subList(0, shown))
                + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }

    /** The lines for a layout, between its strategy and what it wastes. An explicit layout has none. */
    List<String> lines(Style style, int bits, List<Form> forms) {
        if (style.strategy() == null) {
            return List.of();
        }
        String pointers = style.pointerBits() == Long.SIZE ? "" : ", with pointers of " + style.pointerBits() + " bits";
        List<String> wasteful = new ArrayList<>();
        for (Form form : forms) {
            int unused = unused(form, bits);
            if (unused > 0) {
                wasteful.add(unused + " in " + form.name());
            }
        }
        Notes all = new Notes().add("strategy", style.strategy() + pointers);
        all.lines.addAll(lines);
        return all.add("bits wasted", wasteful.isEmpty() ? "none" : join(wasteful)).lines;
    }

    /** The bits of a form's word and blocks that hold no constant, pointer or fragment. */
    private static int unused(Form form, int bits) {
        Map<Optional<Block>, BigInteger> used = new HashMap<>();
        Stream.<Stream<Spot>>of(
                        form.constants().stream().map(constant -> constant.spot()),
                        form.blocks().stream().map(Block::address),
                        form.fragments().stream().map(Fragment::spot))
                .flatMap(spots -> spots)
                .forEach(spot -> used.merge(Optional.ofNullable(spot.block()), spot.mask(), BigInteger::or));
        return bits
                + Byte.SIZE * form.blocks().stream().mapToInt(Block::bytes).sum()
                - used.values().stream().mapToInt(BigInteger::bitCount).sum();
    }
}
