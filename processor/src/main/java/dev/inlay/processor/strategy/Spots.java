package dev.inlay.processor.strategy;

import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Spot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic on spots and blocks. */
final class Spots {
    private Spots() {}

    /** Neighbouring bits, which may be none, of a block or else of the word. */
    static Spot range(@Nullable Block block, int low, int width) {
        return new Spot(block, width == 0 ? List.of() : List.of(new BitRange(low, width)));
    }

    /** Where some pieces of a spot's integer lie. */
    static Spot select(Spot spot, List<BitRange> pieces) {
        List<BitRange> selected = new ArrayList<>();
        for (BitRange wanted : pieces) {
            int top = spot.width();
            for (BitRange piece : spot.pieces()) {
                int bottom = top - piece.width();
                int low = Math.max(bottom, wanted.low());
                int end = Math.min(top, wanted.high() + 1);
                if (low < end) {
                    selected.add(new BitRange(piece.low() + low - bottom, end - low));
                }
                top = bottom;
            }
        }
        return new Spot(spot.block(), selected);
    }

    /** Some neighbouring bits of a spot's integer. */
    static Spot select(Spot spot, int low, int width) {
        return select(spot, range(null, low, width).pieces());
    }

    /** A spot of whole bytes, read in the other byte order. */
    static Spot reverseBytes(Spot spot) {
        List<BitRange> bytes = new ArrayList<>();
        for (int low = 0; low < spot.width(); low += Byte.SIZE) {
            bytes.add(new BitRange(low, Byte.SIZE));
        }
        return select(spot, bytes);
    }

    /** The size of a block that holds some bits. Even an empty one has an address of its own. */
    static int blockBytes(int bits, Pointer pointer) {
        return roundUp(Math.max(1, Math.ceilDiv(bits, Byte.SIZE)), pointer.align());
    }

    static int roundUp(int number, int unit) {
        return Math.ceilDiv(number, unit) * unit;
    }
}
