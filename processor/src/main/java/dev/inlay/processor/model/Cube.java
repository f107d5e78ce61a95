package dev.inlay.processor.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The bit strings that have {@code value} under {@code mask}, whatever their other bits. */
public record Cube(BigInteger mask, BigInteger value) {
    public static final Cube ALL = new Cube(BigInteger.ZERO, BigInteger.ZERO);

    /** The strings that are in both, which must meet. */
    public Cube and(Cube other) {
        return new Cube(mask.or(other.mask), value.or(other.value));
    }

    public boolean meets(Cube other) {
        return value.xor(other.value).and(mask).and(other.mask).signum() == 0;
    }

    public boolean contains(Cube other) {
        return other.value.and(mask).equals(value) && mask.andNot(other.mask).signum() == 0;
    }

    /** What it asks of some bits only. */
    public Cube on(BigInteger bits) {
        return new Cube(mask.and(bits), value.and(bits));
    }

    /** Whether every string is in one of the cubes. */
    public static boolean coverAll(List<Cube> cubes) {
        // They cannot if their sizes add up to less than the whole, which settles nearly every case at once.
        int most = cubes.stream().mapToInt(cube -> cube.mask.bitCount()).max().orElse(0);
        BigInteger size = cubes.stream()
                .map(cube -> BigInteger.ONE.shiftLeft(most - cube.mask.bitCount()))
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (size.bitLength() <= most) {
            return false;
        }
        Cube widest = cubes.stream()
                .reduce((a, b) -> b.mask.bitCount() < a.mask.bitCount() ? b : a)
                .orElseThrow();
        if (widest.mask.signum() == 0) {
            return true;
        }
        BigInteger bit = BigInteger.ONE.shiftLeft(widest.mask.getLowestSetBit());
        return List.of(new Cube(bit, BigInteger.ZERO), new Cube(bit, bit)).stream()
                .allMatch(half -> coverAll(within(half, cubes)));
    }

    /** The least number that is in none of the cubes, unless they cover all. */
    public static Optional<BigInteger> leastOutside(List<Cube> cubes) {
        if (coverAll(cubes)) {
            return Optional.empty();
        }
        BigInteger least = BigInteger.ZERO;
        List<Cube> left = cubes;
        while (!left.isEmpty()) {
            int width =
                    left.stream().mapToInt(cube -> cube.mask.bitLength()).max().orElseThrow();
            BigInteger bit = BigInteger.ONE.shiftLeft(width - 1);
            BigInteger chosen = coverAll(within(new Cube(bit, BigInteger.ZERO), left)) ? bit : BigInteger.ZERO;
            left = within(new Cube(bit, chosen), left);
            least = least.or(chosen);
        }
        return Optional.of(least);
    }

    /** What some cubes ask of the strings in one half. */
    private static List<Cube> within(Cube half, List<Cube> cubes) {
        return cubes.stream()
                .filter(half::meets)
                .map(cube -> cube.on(half.mask.not()))
                .toList();
    }
}
