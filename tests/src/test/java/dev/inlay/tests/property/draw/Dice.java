package dev.inlay.tests.property.draw;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Seeded choices, the same on every JDK. */
public final class Dice {
    private final Random random;

    public Dice(long seed) {
        // Neighbouring seeds would give Random nearly the same first numbers.
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    public Random random() {
        return random;
    }

    public boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** A number from {@code low} to {@code high}, both included. */
    public int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    public BigInteger bits(int width) {
        return new BigInteger(width, random);
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public <T> List<T> some(int least, int most, IntFunction<T> draw) {
        return IntStream.range(0, between(least, most)).mapToObj(draw).toList();
    }
}
