package dev.inlay.runtime.internal;

import dev.inlay.runtime.MalformedValueException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;

/**
 * Strings as WTF-8: UTF-8 in which a surrogate that has no partner takes three bytes, like any other char. So every Java
 * string has exactly one encoding, and two strings are equal when their bytes are.
 */
public final class Wtf8 {
    /** The least code point that needs each number of bytes. */
    private static final int[] LEAST = {0, 0, 0x80, 0x800, 0x10000};

    private Wtf8() {}

    /** The bytes of a string. */
    public static byte[] encode(String text) {
        long size = 0;
        boolean unpaired = false;
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            at += Character.charCount(point);
            size += sizeOf(point);
            unpaired |= isSurrogate(point);
        }
        if (size > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("a string of " + size + " bytes is too long to store");
        }
        if (!unpaired) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        byte[] bytes = new byte[(int) size];
        int end = 0;
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            at += Character.charCount(point);
            int count = sizeOf(point);
            bytes[end++] = (byte) (count == 1 ? point : (0xff00 >> count) | (point >> (6 * (count - 1))));
            for (int rest = count - 2; rest >= 0; rest--) {
                bytes[end++] = (byte) (0x80 | ((point >> (6 * rest)) & 0x3f));
            }
        }
        return bytes;
    }

    /**
     * The string with this encoding.
     *
     * @throws MalformedValueException if there is none
     */
    public static String decode(byte[] bytes) {
        if (isAscii(bytes)) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
        StringBuilder text = new StringBuilder(bytes.length);
        for (int at = 0; at < bytes.length; ) {
            int point = pointAt(bytes, at);
            boolean splitPair = isSurrogate(point)
                    && !text.isEmpty()
                    && Character.isSurrogatePair(text.charAt(text.length() - 1), (char) point);
            if (splitPair) {
                throw malformed(at);
            }
            text.appendCodePoint(point);
            at += sizeOf(point);
        }
        return text.toString();
    }

    /** Throws as {@link #decode} would, but makes no string of plain ASCII. */
    public static void check(MemorySegment bytes, long offset, int length) {
        long all = 0;
        int at = 0;
        for (; at <= length - Long.BYTES; at += Long.BYTES) {
            all |= bytes.get(ValueLayout.JAVA_LONG_UNALIGNED, offset + at);
        }
        for (; at < length; at++) {
            all |= bytes.get(ValueLayout.JAVA_BYTE, offset + at);
        }
        if ((all & 0x8080_8080_8080_8080L) != 0) {
            decode(bytes.asSlice(offset, length).toArray(ValueLayout.JAVA_BYTE));
        }
    }

    private static boolean isAscii(byte[] bytes) {
        int all = 0;
        for (byte each : bytes) {
            all |= each;
        }
        return all >= 0;
    }

    private static int pointAt(byte[] bytes, int at) {
        int first = bytes[at];
        if (first >= 0) {
            return first;
        }
        int count = Integer.numberOfLeadingZeros(~first << 24);
        if (count < 2 || count > 4 || count > bytes.length - at) {
            throw malformed(at);
        }
        int point = first & (0x7f >> count);
        for (int next = at + 1; next < at + count; next++) {
            if ((bytes[next] & 0xc0) != 0x80) {
                throw malformed(at);
            }
            point = (point << 6) | (bytes[next] & 0x3f);
        }
        if (point < LEAST[count] || point > Character.MAX_CODE_POINT) {
            throw malformed(at);
        }
        return point;
    }

    private static int sizeOf(int point) {
        return point < LEAST[2] ? 1 : point < LEAST[3] ? 2 : point < LEAST[4] ? 3 : 4;
    }

    private static boolean isSurrogate(int point) {
        return point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
    }

    private static MalformedValueException malformed(int at) {
        return new MalformedValueException("a string is not WTF-8 at its byte " + at);
    }
}
