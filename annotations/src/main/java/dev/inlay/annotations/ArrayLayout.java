package dev.inlay.annotations;

/**
 * How the elements of a {@code PackedT.Array} lie in memory. The choice changes the array's size and speed, and never the
 * code that uses it.
 */
public enum ArrayLayout {
    /** One word after another, each in whole bytes. An element is read in one go. */
    ROWS,
    /**
     * A struct of arrays: each field of the word has a column of its own. A kernel reads only the columns that it uses.
     */
    COLUMNS,
    /** One word after another with no padding at all, so that neighbours may share a byte. */
    BITS
}
