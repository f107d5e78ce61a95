package dev.inlay.processor.strategy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How {@code COMPACT} shares the numbers that a word can hold among variants. Each takes a range that starts at a multiple
 * of two to the power of its width, so its own bits lie unchanged at the bottom and those above them are its tag. The
 * widest comes first and has the shortest tag. A narrow one can start in what a wider one leaves unused: it is a
 * <i>guest</i> in that one's niche.
 *
 * <p>In {@code Optional<Suit>}, with three suits, {@code Present} takes 0 to 2 and its guest {@code Empty} takes 3, all in
 * two bits.
 *
 * @param limit no variant takes this number, or a greater one
 * @param shares in the order of the variants
 */
record Shares(int width, BigInteger limit, List<Share> shares) {
    /**
     * How one variant is known.
     *
     * @param low the lowest bit of its tag, which goes up to the width
     * @param guests the positions of the variants whose tags continue its own
     */
    record Share(int low, BigInteger tag, List<Integer> guests) {}

    /**
     * A tag reaches at most this far below the top of the widest variant. Else the {@code Empty} of an {@code Optional}
     * would be one number, and a test for it would read the whole word, however wide.
     */
    private static final int DEPTH = 16;

    /**
     * Shares a word among variants.
     *
     * @param spare the width up to which bits cost nothing in a word that holds a pointer
     */
    static Shares of(List<Room> rooms, int spare) {
        int widest = rooms.stream().mapToInt(Room::width).max().orElseThrow();
        if (rooms.size() == 1) {
            return ranges(rooms, 0);
        }
        for (int host = 0; rooms.size() == 2 && host < 2; host++) {
            boolean isNeverZero = rooms.get(host).pointers().always();
            if (isNeverZero && widest <= Long.SIZE && rooms.get(1 - host).width() == 0) {
                return aroundNull(rooms.get(host), host);
            }
        }
        boolean affordsOneField =
                rooms.stream().anyMatch(Room::hasPointer) && widest + Room.bitsFor(rooms.size()) <= spare;
        return ranges(rooms, affordsOneField ? widest : Math.max(0, widest - DEPTH));
    }

    /** The variant without bits is 0, which the other one never is. */
    private static Shares aroundNull(Room room, int host) {
        List<Share> both = List.of(
                new Share(room.width(), BigInteger.ZERO, List.of(1 - host)), new Share(0, BigInteger.ZERO, List.of()));
        return new Shares(room.width(), room.limit(), host == 0 ? both : both.reversed());
    }

    /** Ranges whose ends are multiples of two to the power of {@code grain}. */
    private static Shares ranges(List<Room> rooms, int grain) {
        List<Room> grown = rooms.stream()
                .map(room -> Room.below(roundUp(room.limit(), grain), Math.max(room.width(), grain)))
                .toList();
        List<Integer> order = IntStream.range(0, rooms.size())
                .boxed()
                .sorted(Comparator.comparing(
                        grown::get,
                        Comparator.comparingInt(Room::width)
                                .thenComparing(Room::limit)
                                .reversed()))
                .toList();
        List<BigInteger> starts = new ArrayList<>(Collections.nCopies(rooms.size(), BigInteger.ZERO));
        BigInteger next = BigInteger.ZERO;
        for (int index : order) {
            starts.set(index, roundUp(next, grown.get(index).width()));
            next = starts.get(index).add(grown.get(index).limit());
        }
        Share[] shares = new Share[rooms.size()];
        for (int rank = 0; rank < order.size(); rank++) {
            int index = order.get(rank);
            int low = grown.get(index).width();
            BigInteger tag = starts.get(index).shiftRight(low);
            List<Integer> guests = order.subList(rank + 1, order.size()).stream()
                    .takeWhile(later -> starts.get(later).shiftRight(low).equals(tag))
                    .toList();
            shares[index] = new Share(low, tag, guests);
        }
        return new Shares(Math.max(grown.get(order.getFirst()).width(), Room.bitsFor(next)), next, List.of(shares));
    }

    private static BigInteger roundUp(BigInteger number, int bits) {
        return number.negate().shiftRight(bits).negate().shiftLeft(bits);
    }
}
