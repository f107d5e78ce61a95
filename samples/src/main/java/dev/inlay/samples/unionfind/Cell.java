package dev.inlay.samples.unionfind;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;

/** A member of a class. */
@Layout
public sealed interface Cell {
    /** The member that stands for its class. A rank is at most the logarithm of the size. */
    record Root(int size, @Bits(5) int rank) implements Cell {}

    /** A member that is one step further from the root than {@code parent}. */
    record Link(@Bits(31) int parent) implements Cell {}
}
