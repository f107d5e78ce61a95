package dev.inlay.runtime.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class WordsTest {
    private static final BigInteger TOP = BigInteger.TWO.pow(127);

    @Test
    void wordsAreTwosComplementFromTheLeastSignificant() {
        assertArrayEquals(new long[] {-2, -1}, Words.of(BigInteger.valueOf(-2), 2));
        assertArrayEquals(new long[] {255, 0}, Words.of(BigInteger.valueOf(255), 2));
        assertArrayEquals(new long[] {0, Long.MIN_VALUE}, Words.of(TOP, 2));
        assertArrayEquals(new long[] {0, Long.MIN_VALUE}, Words.of(TOP.negate(), 2));
    }

    @Test
    void theTopBitIsASignOnlyIfSigned() {
        assertEquals(TOP, Words.toBigInteger(new long[] {0, Long.MIN_VALUE}, false));
        assertEquals(TOP.negate(), Words.toBigInteger(new long[] {0, Long.MIN_VALUE}, true));
        assertEquals(BigInteger.ZERO, Words.toBigInteger(new long[0], true));
    }
}
