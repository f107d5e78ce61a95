package dev.inlay.processor.model;

/**
 * How some bits lead to bytes of a heap: they hold the offset divided by {@code align}, and never 0.
 *
 * @param align a power of two; the first byte of the target is aligned to it
 * @param absolute whether a machine address stands for the offset
 * @param lead how many bytes of the target come before the one that is pointed at; a multiple of {@code align}
 */
public record Pointer(int align, boolean absolute, int lead) {
    /** The low bits that alignment makes zero. */
    public int shift() {
        return Integer.numberOfTrailingZeros(align);
    }
}
