package dev.inlay.tests.property.model;

import java.util.List;
import java.util.stream.IntStream;

/** A byte order and a bit order. A <b>place</b> is a list of the user's bit numbers, most significant first. */
public record Order(boolean bigEndian, boolean msbFirst) {
    public static final Order PLAIN = new Order(false, false);

    /** The place of some neighbouring bits. */
    public List<Integer> run(int first, int width) {
        return place(IntStream.range(first, first + width).boxed().toList());
    }

    /** The place of some bits, given with their numbers rising. */
    public List<Integer> place(List<Integer> rising) {
        return msbFirst ? rising : rising.reversed();
    }

    /** Where a place lies in an integer of {@code size} bits, counted from the least significant; and the other way. */
    public List<Integer> positions(List<Integer> place, int size) {
        return place.stream().map(bit -> msbFirst ? size - 1 - bit : bit).toList();
    }
}
