package dev.inlay.annotations;

/**
 * The order in which a word's bytes lie in memory.
 */
public enum Endian {
    /** The least significant byte comes first. */
    LITTLE,
    /** The most significant byte comes first, as in network protocols. */
    BIG
}
