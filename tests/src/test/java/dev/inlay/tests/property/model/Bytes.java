package dev.inlay.tests.property.model;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.foreign.MemorySegment;
import java.math.BigInteger;
import java.util.Random;

/** Memory, as the model writes and checks it. */
public final class Bytes {
    private final MemorySegment segment;
    private long end;

    public Bytes(MemorySegment segment) {
        this.segment = segment;
    }

    /** The bytes up to the last that has been taken. */
    public MemorySegment taken() {
        return segment.asSlice(0, end);
    }

    /** Takes room for some bytes, and gives their offset, which is not 0. */
    public long take(long bytes, int align) {
        long start = Math.ceilDiv(Math.max(1, end), align) * align;
        end = start + bytes;
        return start;
    }

    /** Writes an image into new room, and gives its offset. The last of its blocks ends the bytes that are taken. */
    public long add(Image image, boolean bigEndian, Random noise) {
        long offset = take(image.bytes(), 1 << noise.nextInt(4));
        put(offset, image, bigEndian, noise);
        return offset;
    }

    /** Writes an image at an offset and its blocks into new room, with noise in every bit that should not matter. */
    public void put(long offset, Image image, boolean bigEndian, Random noise) {
        BigInteger kept = image.used().or(image.watched()).or(image.pointerBits());
        BigInteger bits = image.bits().or(new BigInteger(image.bytes() * Byte.SIZE, noise).andNot(kept));
        for (Image.Link link : image.links()) {
            int align = link.pointer().align();
            long target = take(link.target().bytes(), align);
            put(target, link.target(), link.bigEndian(), noise);
            bits = bits.or(Image.scatter(BigInteger.valueOf((base(link) + target) / align), link.positions()));
        }
        for (int i = 0; i < image.bytes(); i++) {
            segment.set(
                    JAVA_BYTE,
                    offset + (bigEndian ? image.bytes() - 1 - i : i),
                    bits.shiftRight(i * Byte.SIZE).byteValue());
        }
    }

    /**
     * Fails unless an image lies at an offset, and its blocks where its pointers lead.
     *
     * @param cleanLevels for how many levels of pointers the padding must be zeros; the word is the first
     */
    public void assertHolds(long offset, Image image, boolean bigEndian, int cleanLevels) {
        if (!image.isKnown()) {
            return;
        }
        BigInteger bits = integer(offset, image.bytes(), bigEndian);
        BigInteger found = cleanLevels > 0 ? bits.andNot(image.pointerBits()) : bits.and(image.used());
        assertEquals(image.bits().toString(16), found.toString(16), "the " + image.size() + " bits at " + offset);
        for (Image.Link link : image.links()) {
            BigInteger steps = Image.gather(bits, link.positions());
            assertNotEquals(BigInteger.ZERO, steps, "a pointer");
            BigInteger target =
                    steps.multiply(BigInteger.valueOf(link.pointer().align())).subtract(BigInteger.valueOf(base(link)));
            long last = segment.byteSize() - link.target().bytes();
            assertTrue(new Span(BigInteger.ZERO, BigInteger.valueOf(last)).contains(target), "a pointer is in bounds");
            assertHolds(target.longValue(), link.target(), link.bigEndian(), cleanLevels - 1);
        }
    }

    /** The integer in some bytes. */
    public BigInteger integer(long offset, int bytes, boolean bigEndian) {
        BigInteger bits = BigInteger.ZERO;
        for (int i = 0; i < bytes; i++) {
            byte next = segment.get(JAVA_BYTE, offset + (bigEndian ? i : bytes - 1 - i));
            bits = bits.shiftLeft(Byte.SIZE).or(BigInteger.valueOf(Byte.toUnsignedInt(next)));
        }
        return bits;
    }

    private long base(Image.Link link) {
        return link.pointer().absolute() ? segment.address() : 0;
    }
}
