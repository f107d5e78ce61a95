package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Order;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The bits of a word or block that are still to be had. */
final class Room {
    /** What has been drawn so far does not fit. */
    static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1;

        Full() {
            super(null, null, false, false);
        }
    }

    /** Who asks for bits. */
    enum Use {
        /** Constants keep away from where a pointer may come, and from an {@code otherwise} variant's siblings. */
        CONSTANT,
        /** A number may lie under the siblings' tags. */
        SCALAR,
        /** Anything that may hold a pointer keeps away from them. */
        OTHER
    }

    private static final int UNBOUNDED = Integer.MAX_VALUE;

    private final Dice dice;
    private final Order order;
    private final int size;
    private final BitSet taken = new BitSet();
    private final BitSet reserved = new BitSet();
    private final BitSet watched = new BitSet();

    Room(Dice dice, Order order, int size) {
        this.dice = dice;
        this.order = order;
        this.size = size;
    }

    static Room block(Dice dice, Order order) {
        return new Room(dice, order, UNBOUNDED);
    }

    Room copy() {
        Room copy = new Room(dice, order, size);
        copy.taken.or(taken);
        copy.reserved.or(reserved);
        copy.watched.or(watched);
        return copy;
    }

    boolean isWord() {
        return size != UNBOUNDED;
    }

    /** Whether the tags of siblings lie in it, where no component may come by chance. */
    boolean isWatched() {
        return !watched.isEmpty();
    }

    void reserveForPointer(List<Integer> place) {
        place.forEach(reserved::set);
    }

    void watch(List<Integer> place) {
        place.forEach(watched::set);
    }

    /** Throws unless so many bits are left. */
    void require(int bits) {
        if (bits > size - taken.cardinality()) {
            throw new Full();
        }
    }

    List<Integer> take(List<Integer> place) {
        if (place.stream().anyMatch(taken::get)) {
            throw new Full();
        }
        place.forEach(taken::set);
        return place;
    }

    /** Takes a place of one or more pieces, anywhere. */
    List<Integer> take(int width, Use use) {
        List<Integer> free = new ArrayList<>(free(width + dice.between(0, 12), use));
        if (free.size() < width) {
            throw new Full();
        }
        List<Integer> place = new ArrayList<>();
        boolean isScattered = dice.percent(30);
        while (place.size() < width) {
            int length = isScattered && dice.percent(60) ? dice.between(1, width - place.size()) : width - place.size();
            int last = free.size() - length;
            int start = dice.pick(List.of(0, last, dice.between(0, last)));
            List<Integer> piece = free.subList(start, start + length);
            place.addAll(order.place(piece));
            piece.clear();
        }
        return take(place);
    }

    /** Takes neighbouring bits from the start of a byte. */
    List<Integer> takeBytes(int width) {
        BitSet free = new BitSet();
        free(width + Byte.SIZE, Use.OTHER).forEach(free::set);
        List<Integer> starts = free.stream()
                .filter(bit -> bit % Byte.SIZE == 0 && free.nextClearBit(bit) >= bit + width)
                .boxed()
                .toList();
        if (starts.isEmpty()) {
            throw new Full();
        }
        return take(order.run(dice.pick(starts), width));
    }

    /** The free bits; of a block, as far as {@code more} beyond all that it has. */
    private List<Integer> free(int more, Use use) {
        return IntStream.range(0, isWord() ? size : Math.max(taken.length(), watched.length()) + more)
                .filter(bit -> !taken.get(bit))
                .filter(bit -> use == Use.SCALAR || !watched.get(bit))
                .filter(bit -> use != Use.CONSTANT || !reserved.get(bit))
                .boxed()
                .toList();
    }
}
