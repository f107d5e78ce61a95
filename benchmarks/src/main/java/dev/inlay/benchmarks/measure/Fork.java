package dev.inlay.benchmarks.measure;

import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/** A binary graph with a block of 24 bytes for each node. */
@Layout(bits = 64)
@Split("63:3")
sealed interface Fork {
    @Tag(0)
    record Tip() implements Fork {}

    @Tag(otherwise = true)
    @Ptr
    record Node(long value, Fork left, Fork right) implements Fork {}
}
