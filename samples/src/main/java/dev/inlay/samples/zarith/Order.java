package dev.inlay.samples.zarith;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;
import dev.inlay.samples.zarith.Z.Large;
import dev.inlay.samples.zarith.Z.Small;
import java.math.BigInteger;

/** The order of integers. {@code PackedOrder} and {@code NativeOrder} compare the words, and make no {@code BigInteger}. */
@Kernel
@NativeLibrary("zarith")
public final class Order {
    /** Lets one switch look at two numbers. Packed code never makes it. */
    private record Pair(Z left, Z right) {}

    private Order() {}

    /** Whether {@code a} is at most {@code b}. */
    public static boolean leq(Z a, Z b) {
        return switch (new Pair(a, b)) {
            case Pair(Small(var x), Small(var y)) -> x <= y;
            case Pair(Small(var x), Large(var y)) -> BigInteger.valueOf(x).compareTo(y) <= 0;
            case Pair(Large(var x), Small(var y)) -> x.compareTo(BigInteger.valueOf(y)) <= 0;
            case Pair(Large(var x), Large(var y)) -> x.compareTo(y) <= 0;
        };
    }

    /** Sorts in place, as a binary heap. Only words move. */
    public static void sort(Z[] numbers) {
        for (int root = numbers.length / 2 - 1; root >= 0; root--) {
            sink(numbers, numbers[root], root, numbers.length);
        }
        for (int end = numbers.length - 1; end > 0; end--) {
            Z last = numbers[end];
            numbers[end] = numbers[0];
            sink(numbers, last, 0, end);
        }
    }

    /** Puts a number at {@code hole} or below it, so that no child before {@code end} is greater than its parent. */
    private static void sink(Z[] numbers, Z number, int hole, int end) {
        if (hole < end / 2) {
            int left = 2 * hole + 1;
            int child = left + 1 < end && leq(numbers[left], numbers[left + 1]) ? left + 1 : left;
            if (!leq(numbers[child], number)) {
                numbers[hole] = numbers[child];
                sink(numbers, number, child, end);
                return;
            }
        }
        numbers[hole] = number;
    }
}
