package dev.inlay.processor.lower;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Spot;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Zeroes the unused bits of a word that is being copied, since it may have come from foreign bytes. This never fails: bits
 * that are no value are copied as they are. A layout with pointers loses only the bits that none of its forms uses, as
 * finding its form could mean reading a block.
 */
public final class Padding {
    private record Clearer(Layout layout) {}

    private final Lowering lowering;

    Padding(Lowering lowering) {
        this.lowering = lowering;
    }

    /** The bits of a stored value, with zeros for padding. */
    public Place clear(Code code, Value.Stored value) {
        if (!(value.encoding() instanceof Encoding.Nested(var layout))) {
            boolean hasGaps = value.type() instanceof Type.Sequence
                    && Layout.isFlat(value.encoding())
                    && !isFull(value.encoding(), value.place().width());
            return hasGaps ? clearElements(code, value) : value.place();
        }
        if (!layout.isFlat() || isUniform(layout)) {
            BigInteger used = layout.forms().stream().map(Padding::used).reduce(BigInteger.ZERO, BigInteger::or);
            return keep(value.place(), used);
        }
        IrType type = IrType.word(layout.bits());
        Var given = new Var("word", type);
        Signature function = lowering.program()
                .helper(
                        new Clearer(layout),
                        "unpad" + layout.name(),
                        List.of(given),
                        type,
                        body -> clearByForm(body, Value.of(layout, given, null)));
        return Place.of(code.call("word", function, List.of(Places.word(code, value.place()))), layout.bits());
    }

    /** Some bits of a word that has this form, or of one of its blocks, with zeros for padding. */
    Place cleared(Code code, Value.Stored word, Form form, Spot spot) {
        Block block = spot.block();
        if (block != null && !form.blocks().contains(block)) {
            return Forms.place(word, spot);
        }
        Predicate<Spot> meets = other -> Objects.equals(other.block(), block)
                && other.mask().and(spot.mask()).signum() != 0;
        int width = block == null ? Forms.layoutOf(word).bits() : block.bytes() * Byte.SIZE;
        Place whole = Forms.place(word, new Spot(block, List.of(new BitRange(0, width))));
        Place result = keep(whole, mask(writtenSpots(form).filter(meets)));
        for (BitRange ones : Numbering.runsOf(form.filler(block))) {
            result = result.with(List.of(ones), Place.constant(ones.mask().shiftRight(ones.low()), ones.width()));
        }
        for (Fragment fragment : form.fragments()) {
            if (meets.test(fragment.spot()) && !(fragment.encoding() instanceof Encoding.Digit)) {
                Place cleared = clear(code, Forms.fragment(word, fragment));
                result = result.with(
                        fragment.spot().pieces(), cleared.resize(fragment.spot().width()));
            }
        }
        return result.select(spot.pieces());
    }

    private void clearByForm(Code code, Value.Stored word) {
        lowering.matching().emit(code, lowering.matching().forms(word), new Arms() {
            @Override
            public void enter(int index, Map<String, Value> bindings) {
                Form form = Forms.layoutOf(word).forms().get(index);
                int bits = Forms.layoutOf(word).bits();
                Place result = bits == 0 ? word.place() : cleared(code, word, form, Spot.inWord(new BitRange(0, bits)));
                // Bits that alone tell the form from a sibling are no padding, whatever the fragment thinks of them.
                Expr cleared = code.let("cleared", Places.word(code, result));
                code.when(
                        new Siblings(Forms.layoutOf(word), form, null).claim(code, cleared),
                        () -> code.returning(Places.word(code, keep(word.place(), used(form)))));
                code.returning(cleared);
            }

            @Override
            public void malformed(Code sameCode, Value.Stored bits) {
                code.returning(Places.word(code, word.place()));
            }
        });
    }

    private Place clearElements(Code code, Value.Stored sequence) {
        Sequences sequences = lowering.sequences();
        Slot slot = new Slot(
                "", sequence.type(), sequence.encoding(), sequence.place().width());
        return SequenceWriting.write(
                code,
                slot,
                sequences.prepare(code, sequence),
                i -> clear(code, (Value.Stored) sequences.element(code, sequence, i))
                        .resize(slot.element().width()),
                null,
                Fault.Kind.MALFORMED);
    }

    /** Whether one mask serves every value of a flat layout. */
    private static boolean isUniform(Layout layout) {
        BigInteger mask = written(layout.forms().getFirst());
        return layout.forms().stream()
                .allMatch(form -> written(form).equals(mask)
                        && used(form).equals(mask)
                        && form.fragments().stream()
                                .allMatch(fragment -> isFull(
                                        fragment.encoding(), fragment.spot().width())));
    }

    /** Whether a flat encoding leaves none of so many bits unused. */
    private static boolean isFull(Encoding encoding, int width) {
        return switch (encoding) {
            case Encoding.Nested(var inner) ->
                isUniform(inner) && used(inner.forms().getFirst()).bitCount() >= width;
            case Encoding.Inline(var length, var element, var _, var _) ->
                length * element.bits() >= width && isFull(element.encoding(), element.bits());
            default -> true;
        };
    }

    /** The bits of the word that a form gives a meaning. */
    private static BigInteger used(Form form) {
        return written(form).or(inWord(form.conditions().stream().flatMap(Condition::spots)));
    }

    /** The bits of the word that a constructor may set, but for the filler. */
    private static BigInteger written(Form form) {
        return inWord(writtenSpots(form));
    }

    private static Stream<Spot> writtenSpots(Form form) {
        Stream<Spot> tags = form.conditions().stream()
                .filter(condition -> !(condition instanceof Condition.Unlike || condition instanceof Condition.Filler))
                .flatMap(Condition::spots);
        return Stream.of(
                        tags,
                        form.fragments().stream().map(Fragment::spot),
                        form.blocks().stream().map(Block::address))
                .flatMap(spots -> spots);
    }

    private static BigInteger inWord(Stream<Spot> spots) {
        return mask(spots.filter(spot -> spot.block() == null));
    }

    private static BigInteger mask(Stream<Spot> spots) {
        return spots.map(Spot::mask).reduce(BigInteger.ZERO, BigInteger::or);
    }

    private static Place keep(Place place, BigInteger mask) {
        List<Place> runs = new ArrayList<>();
        int width = place.width();
        for (int low = 0, end = 0; low < width; low = end) {
            while (end < width && mask.testBit(end) == mask.testBit(low)) {
                end++;
            }
            runs.add(mask.testBit(low) ? place.range(low, end - low) : Place.constant(BigInteger.ZERO, end - low));
        }
        return Place.join(runs);
    }
}
