package dev.inlay.runtime.internal.walk;

import java.util.concurrent.ThreadLocalRandom;

/** Mixes longs. */
final class Hashes {
    /** Seeds the tables, so that nobody can prepare bytes that collide in them. No result depends on it. */
    static final long SECRET = ThreadLocalRandom.current().nextLong();

    private static final long ODD = 0x9e3779b97f4a7c15L;

    private Hashes() {}

    static long mix(long hash, long next) {
        long mixed = (hash ^ next) * ODD;
        mixed = (mixed ^ (mixed >>> 32)) * ODD;
        return (mixed ^ (mixed >>> 29)) + ODD;
    }

    static long of(long seed, long[] values, int from, int to) {
        long hash = seed;
        for (int i = from; i < to; i++) {
            hash = mix(hash, values[i]);
        }
        return hash;
    }
}
