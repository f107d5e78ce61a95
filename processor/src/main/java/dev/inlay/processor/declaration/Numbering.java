package dev.inlay.processor.declaration;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Layout;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Translates between the user's numbers for the bits of a word or block of {@code size} bits and the model's, where bit 0
 * is the least significant. A bit beyond the size has the same number in both, so the checker can report it as written.
 */
public record Numbering(boolean msbFirst, int size) {
    /** That of a layout's word, or of one of its blocks. */
    public static Numbering of(Layout layout, @Nullable Block block) {
        return new Numbering(layout.legend().msbFirst(), block == null ? layout.bits() : block.bytes() * Byte.SIZE);
    }

    /** The model's number for the user's, and the other way round. */
    public int flip(int bit) {
        return msbFirst && bit < size ? size - 1 - bit : bit;
    }

    /** The user's numbers for the bits of a place, most significant first. */
    public int[] bitsOf(Ranges place) {
        return place.pieces().stream()
                .flatMapToInt(piece ->
                        IntStream.range(0, piece.width()).map(i -> msbFirst ? piece.low() + i : piece.high() - i))
                .toArray();
    }

    /** The model's pieces for bits with the user's numbers, both most significant first. */
    public List<BitRange> pieces(int[] bits) {
        List<BitRange> pieces = new ArrayList<>();
        for (int start = 0, end = 1; start < bits.length; start = end++) {
            while (end < bits.length && flip(bits[end]) == flip(bits[end - 1]) - 1) {
                end++;
            }
            pieces.add(new BitRange(flip(bits[end - 1]), end - start));
        }
        return pieces;
    }

    /** Pieces of the model as the user would write them. */
    public String write(List<BitRange> pieces) {
        return pieces.stream()
                .map(piece -> piece.width() == 1
                        ? Integer.toString(flip(piece.low()))
                        : flip(piece.high()) + ":" + flip(piece.low()))
                .collect(joining(", "));
    }

    /** The bits of a mask in words, such as "bit 7" or "bits 31:25, 11:7". */
    public String describe(BigInteger mask) {
        return (mask.bitCount() == 1 ? "bit " : "bits ") + write(runsOf(mask));
    }

    /** The runs of ones in a mask, most significant first. */
    public static List<BitRange> runsOf(BigInteger mask) {
        int length = mask.bitLength();
        return new Numbering(false, length)
                .pieces(IntStream.range(0, length)
                        .map(i -> length - 1 - i)
                        .filter(mask::testBit)
                        .toArray());
    }
}
