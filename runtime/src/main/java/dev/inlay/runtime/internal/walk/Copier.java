package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;

/** What the steps that copy and convert can ask. All but the last five methods are those of a {@link Graph}. */
public sealed interface Copier permits Builder, Canon {
    Heap heap();

    long word();

    long[] words();

    boolean seen();

    boolean exploring();

    void spans(long bytes);

    void reachWord(Step next, long child);

    void reachWords(Step next, long[] child);

    void reachObject(Step next, Object child);

    long takeWord();

    long[] takeWords();

    void giveWord(long result);

    void giveWords(long[] result);

    /** Where new blocks go. */
    Heap target();

    /**
     * Numbers a block that is being copied. Several nodes may lead to it, such as two words that differ in a stolen bit.
     *
     * @param shape tells apart the ways in which the step reads blocks
     */
    int source(int shape, long offset);

    /** The pointer to the copy of a block, or 0 if the step is to write one. */
    long copyOf(int source);

    void copied(int source, long pointer);

    /** The pointer to use for the block that the step has just written: {@code pointer}, or that of an equal block. */
    long settle(long pointer, long bytes, int align);
}
