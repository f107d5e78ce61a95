package dev.inlay.samples.lists;

import dev.inlay.annotations.Kernel;

/** One source, compiled for both layouts: {@code PackedSums} and {@code PackedPairSums}. */
@Kernel
@Kernel(name = "PairSums", layouts = Pairs.class)
public final class Sums {
    private Sums() {}

    public static long sum(Ints list) {
        long sum = 0;
        Ints rest = list;
        while (rest instanceof Ints.Cons(var head, var tail)) {
            sum += head;
            rest = tail;
        }
        return sum;
    }
}
