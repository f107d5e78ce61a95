package dev.inlay.samples.zarith;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderTest {
    /** Both sides of each edge of a variant or a word. */
    private static final List<BigInteger> EDGES = IntStream.of(0, 62, 63, 64, 126)
            .mapToObj(BigInteger.TWO::pow)
            .flatMap(power -> Stream.of(power, power.subtract(BigInteger.ONE)))
            .flatMap(number -> Stream.of(number, number.not()))
            .toList();

    @Test
    void leqIsTheOrderOfBigInteger() {
        try (Heap heap = Heap.create()) {
            for (BigInteger x : EDGES) {
                for (BigInteger y : EDGES) {
                    // A large number need not be far from zero.
                    for (Z b : List.of(Z.of(y), new Z.Large(y))) {
                        PackedZ left = PackedZ.pack(heap, Z.of(x));
                        PackedZ right = PackedZ.pack(heap, b);
                        boolean expected = x.compareTo(y) <= 0;
                        assertEquals(
                                List.of(expected, expected, expected),
                                List.of(
                                        Order.leq(Z.of(x), b),
                                        PackedOrder.leq(left, right),
                                        NativeOrder.leq(left, right)),
                                x + " <= " + b);
                    }
                }
            }
        }
    }

    @Test
    void sortMovesWordsAndAllocatesNothing() {
        Random random = new Random(7);
        List<BigInteger> numbers = new ArrayList<>(EDGES);
        for (int i = 0; i < 1000; i++) {
            BigInteger size = new BigInteger(random.nextInt(127), random);
            numbers.add(random.nextBoolean() ? size : size.negate());
        }
        List<Z> given = numbers.stream().map(Z::of).toList();
        List<Z> sorted = numbers.stream().sorted().map(Z::of).toList();

        Z[] records = given.toArray(Z[]::new);
        Order.sort(records);
        assertEquals(sorted, Arrays.asList(records));
        for (Consumer<PackedZ.Array> sort : List.<Consumer<PackedZ.Array>>of(PackedOrder::sort, NativeOrder::sort)) {
            try (Heap heap = Heap.create()) {
                PackedZ.Array packed = PackedZ.array(heap, given);
                long used = heap.used();
                sort.accept(packed);
                assertEquals(sorted, packed.stream().map(PackedZ::unpack).toList());
                assertEquals(used, heap.used());
            }
        }
    }
}
