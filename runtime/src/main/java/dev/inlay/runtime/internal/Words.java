package dev.inlay.runtime.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Integers as arrays of longs: two's complement, least significant first. */
public final class Words {
    private Words() {}

    /** The low {@code words} longs of a number. */
    public static long[] of(BigInteger number, int words) {
        byte[] bytes = number.toByteArray();
        long[] result = new long[words];
        for (int i = 0; i < words * Long.BYTES; i++) {
            int next = i < bytes.length ? bytes[bytes.length - 1 - i] : bytes[0] >> 7;
            result[i / Long.BYTES] |= (next & 0xffL) << (i % Long.BYTES * Byte.SIZE);
        }
        return result;
    }

    /** The number in {@code words}, whose highest bit is its sign if it is {@code signed}. */
    public static BigInteger toBigInteger(long[] words, boolean signed) {
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Long.BYTES);
        for (int i = words.length - 1; i >= 0; i--) {
            bytes.putLong(words[i]);
        }
        return signed && words.length > 0 ? new BigInteger(bytes.array()) : new BigInteger(1, bytes.array());
    }
}
