package dev.inlay.samples.patricia;

import dev.inlay.annotations.Layout;

/** A map that branches on the bits of its keys, the highest first. */
@Layout
public sealed interface Patricia {
    /** No key. It is only ever a whole map. */
    record Empty() implements Patricia {}

    /** One key. */
    record Leaf(long key, long value) implements Patricia {}

    /** Keys that have {@code prefix} above the one bit of {@code bit}. Those without that bit are to the left. */
    record Branch(long prefix, long bit, Patricia left, Patricia right) implements Patricia {}
}
