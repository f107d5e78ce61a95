package dev.inlay.annotations;

/**
 * Which end of a word is bit 0. It changes how bits are numbered and filled, and never reverses a value's bits.
 */
public enum BitOrder {
    /** Bit 0 is the least significant, as in most hardware manuals. */
    LSB_FIRST,
    /** Bit 0 is the most significant, as in the diagrams of RFCs. */
    MSB_FIRST
}
