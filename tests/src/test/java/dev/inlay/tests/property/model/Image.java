package dev.inlay.tests.property.model;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A word or a block, with the blocks that it points to but not their addresses. Its <b>positions</b> are counted from the
 * least significant bit, and listed most significant first.
 *
 * @param size in bits
 * @param bits with zeros for pointers and padding
 * @param used the bits that are neither
 * @param watched padding that is not free to change, since it keeps an {@code otherwise} variant apart from a sibling
 * @param isKnown false where a strategy chooses the bits
 */
public record Image(int size, BigInteger bits, BigInteger used, BigInteger watched, List<Link> links, boolean isKnown) {
    static final Image UNKNOWN = new Image(0, ZERO, ZERO, ZERO, List.of(), false);

    /** A pointer to a block. */
    public record Link(List<Integer> positions, Pointer pointer, boolean bigEndian, Image target) {}

    static Image blank(int size) {
        return new Image(size, ZERO, ZERO, ZERO, List.of(), true);
    }

    static Image of(int size, BigInteger bits) {
        return new Image(size, bits, ONE.shiftLeft(size).subtract(ONE), ZERO, List.of(), true);
    }

    /** An integer with {@code value} at some positions, and zeros elsewhere. */
    static BigInteger scatter(BigInteger value, List<Integer> positions) {
        BigInteger result = ZERO;
        for (int i = 0; i < positions.size(); i++) {
            result = value.testBit(positions.size() - 1 - i) ? result.setBit(positions.get(i)) : result;
        }
        return result;
    }

    /** What an integer holds at some positions. */
    static BigInteger gather(BigInteger bits, List<Integer> positions) {
        BigInteger result = ZERO;
        for (int position : positions) {
            result = result.shiftLeft(1).add(bits.testBit(position) ? ONE : ZERO);
        }
        return result;
    }

    static BigInteger mask(List<Integer> positions) {
        return scatter(ONE.negate(), positions);
    }

    /** It, with a part in the last of some positions. */
    Image with(List<Integer> positions, Image part) {
        List<Link> all = new ArrayList<>(links);
        for (Link link : part.links) {
            List<Integer> moved =
                    link.positions.stream().map(positions.reversed()::get).toList();
            all.add(new Link(moved, link.pointer, link.bigEndian, link.target));
        }
        return new Image(
                size,
                bits.or(scatter(part.bits, positions)),
                used.or(scatter(part.used, positions)),
                watched.or(scatter(part.watched, positions)),
                all,
                isKnown && part.isKnown);
    }

    Image with(Link link) {
        List<Link> all = new ArrayList<>(links);
        all.add(link);
        return new Image(size, bits, used, watched, all, isKnown);
    }

    Image watching(List<Integer> positions) {
        return new Image(size, bits, used, watched.or(mask(positions)), links, isKnown);
    }

    Image inOtherByteOrder() {
        List<Integer> positions = IntStream.range(0, bytes())
                .boxed()
                .flatMap(index -> Order.PLAIN.run(index * Byte.SIZE, Byte.SIZE).stream())
                .toList();
        return isKnown ? blank(size).with(positions, this) : this;
    }

    /** The bits that hold addresses. */
    BigInteger pointerBits() {
        return links.stream().map(link -> mask(link.positions)).reduce(ZERO, BigInteger::or);
    }

    public int bytes() {
        return Math.ceilDiv(size, Byte.SIZE);
    }

    /** Whether every bit of it and of its blocks is known. */
    public boolean isExact() {
        return isKnown && links.stream().allMatch(link -> link.target.isExact());
    }

    /** Enough bytes for it and all its blocks, however they are aligned. */
    public long room() {
        return bytes()
                + links.stream()
                        .mapToLong(link -> link.pointer.align() + link.target.room())
                        .sum();
    }

    /** Its bytes and those of all its blocks. */
    public long footprint() {
        return bytes()
                + links.stream().mapToLong(link -> link.target.footprint()).sum();
    }
}
