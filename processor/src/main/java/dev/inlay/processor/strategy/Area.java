package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.declaration.Ranges;
import dev.inlay.processor.model.BitRange;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The word or a block of an explicit form while it is filled. Bits have the user's numbers, since where the most
 * significant one lies is known only when a block's size is. A place is an array of them, most significant first.
 */
final class Area {
    private final boolean msbFirst;
    private final BitSet components = new BitSet();
    private final BitSet constants = new BitSet();
    private final BitSet taken = new BitSet();
    private int extent;

    Area(boolean msbFirst) {
        this.msbFirst = msbFirst;
    }

    /** One more than the highest bit that anything takes or looks at. */
    int extent() {
        return Math.max(extent, taken.length());
    }

    /** Makes sure that the area has some bits, and leaves them free. */
    int[] reach(Ranges place) {
        place.pieces().forEach(piece -> extent = Math.max(extent, piece.high() + 1));
        return new Numbering(msbFirst, extent).bitsOf(place);
    }

    /** Takes a place for constant bits. */
    void fix(Ranges place) {
        Arrays.stream(steal(reach(place))).forEach(constants::set);
    }

    /** Takes a place that may be among the spare bits of a slot. */
    int[] steal(int[] place) {
        Arrays.stream(place).forEach(taken::set);
        return place;
    }

    /** Takes a place for a component or a pointer. */
    int[] take(int[] place) {
        for (int bit : place) {
            components.set(bit);
            taken.set(bit);
        }
        return place;
    }

    /** Takes the lowest free bits. */
    int[] takeLowest(int width) {
        return take(lowest(width, taken));
    }

    /** Takes the lowest bits for a slot, whose spare bits may lie over constant and stolen ones. */
    int[] takeSlot(int width, List<BitRange> address) {
        int[] slot = lowest(width, components);
        return Arrays.stream(select(slot, address)).anyMatch(constants::get) ? takeLowest(width) : take(slot);
    }

    /** Takes the address bits of the lowest slot, whose spare bits are left to constants and stolen components. */
    int[] takeAddress(int width, List<BitRange> address) {
        int[] slot = lowest(width, new BitSet());
        if (Arrays.stream(select(slot, address)).anyMatch(taken::get)) {
            slot = lowest(width, taken);
        }
        extent = Math.max(extent, Arrays.stream(slot).max().orElseThrow() + 1);
        return take(select(slot, address));
    }

    /** Where some pieces of a place's integer lie. */
    static int[] select(int[] place, List<BitRange> pieces) {
        return pieces.stream()
                .flatMapToInt(
                        piece -> Arrays.stream(place, place.length - 1 - piece.high(), place.length - piece.low()))
                .toArray();
    }

    private int[] lowest(int width, BitSet avoided) {
        int[] place = new int[width];
        for (int i = 0, bit = -1; i < width; i++) {
            bit = avoided.nextClearBit(bit + 1);
            place[msbFirst ? i : width - 1 - i] = bit;
        }
        return place;
    }
}
