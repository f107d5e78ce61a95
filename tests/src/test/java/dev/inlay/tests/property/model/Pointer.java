package dev.inlay.tests.property.model;

import java.util.List;

/**
 * A {@code @Ptr}.
 *
 * @param at the place of the address in its word or slot; empty for the default
 */
public record Pointer(List<Integer> at, int align, boolean absolute) {
    public static final Pointer PLAIN = new Pointer(List.of(), 8, false);

    /** The place of the address in a word or slot of some width. */
    public List<Integer> address(int width, Order order) {
        int shift = Integer.numberOfTrailingZeros(align);
        return at.isEmpty() ? order.positions(Order.PLAIN.run(shift, Math.min(width, Long.SIZE) - shift), width) : at;
    }

    /** The size in bits of a block that needs so many. */
    public int blockSize(int bits) {
        return Math.max(1, Math.ceilDiv(bits, Byte.SIZE * align)) * Byte.SIZE * align;
    }
}
