package dev.inlay.benchmarks.tree;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;
import dev.inlay.samples.redblack.Color;
import dev.inlay.samples.redblack.Tree;

/** The sample's tree with 32-bit pointers: 16 bytes a node. */
@Layout(bits = 32, of = Tree.class)
@Split("31:1")
sealed interface Narrow {
    @Tag(0)
    record Empty() implements Narrow {}

    @Tag(otherwise = true)
    @Ptr(at = "31:1", align = 16)
    record Node(@Bits(at = "0", stolen = true) Color color, long key, Narrow left, Narrow right) implements Narrow {}
}
