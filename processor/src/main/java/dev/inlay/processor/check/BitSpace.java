package dev.inlay.processor.check;

import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Cube;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the bits of a layout's word and blocks in one row, so that all its forms can be compared as integers. Two forms
 * share the bits of a block only when they reach it through the very same pointer, and then by the byte that a bit lies
 * in, however long each form's block is.
 */
final class BitSpace {
    private record Target(List<BitRange> address, Pointer pointer) {}

    private final boolean bigEndian;
    private final int longestBlock;
    private final int wordBits;
    private final Map<Target, Integer> starts = new HashMap<>();

    BitSpace(Layout layout) {
        this.bigEndian = layout.bigEndian();
        this.wordBits = layout.bits();
        this.longestBlock = layout.forms().stream()
                .map(Form::blocks)
                .flatMap(List::stream)
                .mapToInt(block -> block.bytes() * Byte.SIZE)
                .max()
                .orElse(0);
    }

    BigInteger mask(Spot spot) {
        return spot.mask().shiftLeft(start(spot.block()));
    }

    Cube cube(List<Condition.Constant> constants) {
        Cube cube = Cube.ALL;
        for (Condition.Constant constant : constants) {
            Spot spot = constant.spot();
            cube = cube.and(new Cube(mask(spot), spot.deposit(constant.value()).shiftLeft(start(spot.block()))));
        }
        return cube;
    }

    /** Where bit 0 of a block, or of the word, lies in the row. */
    private int start(@Nullable Block block) {
        if (block == null) {
            return 0;
        }
        int outer = start(block.address().block());
        List<BitRange> address = block.address().pieces().stream()
                .map(piece -> new BitRange(outer + piece.low(), piece.width()))
                .toList();
        int start = starts.computeIfAbsent(
                new Target(address, block.pointer()), _ -> wordBits + starts.size() * longestBlock);
        return bigEndian ? start + longestBlock - block.bytes() * Byte.SIZE : start;
    }
}
