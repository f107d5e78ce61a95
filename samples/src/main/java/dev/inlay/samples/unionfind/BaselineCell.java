package dev.inlay.samples.unionfind;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/** The baseline of "Double-Ended Bit-Stealing": a pointer to a tag and one more word. Every new link takes a block. */
@Layout(bits = 64, of = Cell.class)
@Ptr
@Split("63:0")
public sealed interface BaselineCell {
    /** The tag and a pointer to a pair. */
    @Tag(0)
    @Ptr
    record Root(@Bits(64) int size, @Bits(64) int rank) implements BaselineCell {}

    /** The tag and the index. */
    @Tag(1)
    record Link(@Bits(64) int parent) implements BaselineCell {}
}
