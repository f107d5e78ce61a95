package dev.inlay.samples.patricia;

import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/** The baseline of "Double-Ended Bit-Stealing": a pointer to a tag and a second pointer, which leads to the components. */
@Layout(bits = 64, of = Patricia.class)
@Ptr
@Split("63:0")
public sealed interface BaselinePatricia {
    /** The tag alone. */
    @Tag(0)
    record Empty() implements BaselinePatricia {}

    /** The tag and a pair. */
    @Tag(1)
    @Ptr
    record Leaf(long key, long value) implements BaselinePatricia {}

    /** The tag and a tuple of four. */
    @Tag(2)
    @Ptr
    record Branch(long prefix, long bit, BaselinePatricia left, BaselinePatricia right) implements BaselinePatricia {}
}
