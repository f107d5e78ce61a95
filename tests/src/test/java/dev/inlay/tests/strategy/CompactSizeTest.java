package dev.inlay.tests.strategy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.annotations.Strategy;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.tests.strategy.RandomValues.Value;
import dev.inlay.tests.strategy.Shape.Declared;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** {@code COMPACT} against {@code RUST} and {@code C}, on the types that are compared with their compilers. */
class CompactSizeTest {
    private static final int VALUES = 20;

    /**
     * Whether the last value met a type that boxes more than its recursive variants to stay in one word. Every other
     * variant of that type gains, but a value of a boxed one may lose the pointer's bytes.
     */
    private boolean passedExtraBlock;

    @Test
    void neverLargerThanRust() {
        compare(Strategy.RUST, Long.SIZE);
        compare(Strategy.RUST, Integer.SIZE);
    }

    @Test
    void neverLargerThanC() {
        compare(Strategy.C, Long.SIZE);
        compare(Strategy.C, Integer.SIZE);
    }

    private void compare(Strategy rival, int pointerBits) {
        RandomValues random = new RandomValues(Corpus.TYPES, RandomTypes.SEED);
        List<Double> ratios = new ArrayList<>();
        for (Declared type : Corpus.TYPES) {
            Layout compact = Corpus.layout(type, Strategy.COMPACT, pointerBits);
            Layout other = Corpus.layout(type, rival, pointerBits);
            assertTrue(compact.bytes() <= other.bytes(), () -> "the word of " + compact + ", " + type);
            long ours = 0;
            long theirs = 0;
            for (int i = 0; i < VALUES; i++) {
                Value value = random.of(type);
                passedExtraBlock = false;
                long own = compact.bytes() + blocks(compact, value);
                long rivals = other.bytes() + blocks(other, value);
                assertTrue(own <= rivals || passedExtraBlock, () -> own + " bytes against " + rivals + " for " + value);
                ours += own;
                theirs += rivals;
            }
            assertTrue(ours <= theirs, ours + " bytes against " + theirs + " for the values of " + type);
            if (theirs > 0 && ours > 0) {
                ratios.add((double) ours / theirs);
            }
        }
        double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
        System.out.printf(
                Locale.ROOT,
                "COMPACT is %.0f%% smaller than %s with pointers of %d bits%n",
                100 * (1 - mean),
                rival,
                pointerBits);
    }

    /** The bytes of all the blocks of a value. */
    private long blocks(Layout layout, Value value) {
        boolean isWhole = layout.forms().getFirst().provenance() instanceof Pattern.Bind;
        Form form = layout.forms().get(isWhole ? 0 : (int) value.number());
        passedExtraBlock |= layout.legend().notes().stream().anyMatch(note -> note.startsWith("boxed, to keep"));
        long bytes = form.blocks().stream().mapToLong(Block::bytes).sum();
        for (int i = 0; i < form.fragments().size(); i++) {
            Value part = isWhole ? value : value.parts().get(i);
            bytes += blocks(
                    form.fragments().get(i).encoding(),
                    part.shape() instanceof Shape.Box ? part.parts().getFirst() : part);
        }
        return bytes;
    }

    private long blocks(Encoding encoding, Value value) {
        return switch (encoding) {
            case Encoding.Nested(var layout) -> blocks(layout, value);
            case Encoding.Inline inline -> elements(inline.element(), value);
            case Encoding.Counted counted -> {
                long bytes =
                        counted.start() + value.number() * counted.element().stride() / Byte.SIZE;
                int align = counted.pointer().align();
                yield Math.ceilDiv(bytes, align) * align + elements(counted.element(), value);
            }
            default -> 0;
        };
    }

    private long elements(Encoding.Element element, Value sequence) {
        return sequence.parts().stream()
                .mapToLong(part -> blocks(element.encoding(), part))
                .sum();
    }
}
