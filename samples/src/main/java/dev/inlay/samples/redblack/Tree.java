package dev.inlay.samples.redblack;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/** One word: zero, or the address of three more with the colour in its lowest bit. */
@Layout(bits = 64)
@Split("63:3")
public sealed interface Tree {
    /** No key. */
    @Tag(0)
    record Empty() implements Tree {}

    /** A key, with the smaller ones to its left. */
    @Tag(otherwise = true)
    @Ptr(absolute = true)
    record Node(@Bits(at = "0", stolen = true) Color color, long key, Tree left, Tree right) implements Tree {}
}
