package dev.inlay.processor.model;

/**
 * A run of bytes that a form points to: an integer of {@code 8 * bytes} bits in the layout's byte order.
 *
 * @param address the bits that hold the pointer, in the word or in another block of the form
 * @param bytes the whole size, padding included
 */
public record Block(Spot address, Pointer pointer, int bytes) {}
