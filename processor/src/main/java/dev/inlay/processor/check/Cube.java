package dev.inlay.processor.check;

import java.math.BigInteger;
import java.util.List;

/** The bit strings that have {@code value} under {@code mask}, whatever their other bits. */
record Cube(BigInteger mask, BigInteger value) {
    static final Cube ALL = new Cube(BigInteger.ZERO, BigInteger.ZERO);

    /** The strings that are in both, which must meet. */
    Cube and(Cube other) {
        return new Cube(mask.or(other.mask), value.or(other.value));
    }

    boolean meets(Cube other) {
        return value.xor(other.value).and(mask).and(other.mask).signum() == 0;
    }

    boolean contains(Cube other) {
        return other.value.and(mask).equals(value) && mask.andNot(other.mask).signum() == 0;
    }

    /** What it asks of some bits only. */
    Cube on(BigInteger bits) {
        return new Cube(mask.and(bits), value.and(bits));
    }

    /** Whether every string is in one of the cubes. */
    static boolean coverAll(List<Cube> cubes) {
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
                .allMatch(half -> coverAll(cubes.stream()
                        .filter(half::meets)
                        .map(cube -> cube.on(bit.not()))
                        .toList()));
    }
}
