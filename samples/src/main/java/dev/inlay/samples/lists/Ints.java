package dev.inlay.samples.lists;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/** A list with one element in each block of 16 bytes. */
@Layout(bits = 64)
@Split("0")
public sealed interface Ints {
    @Tag(1)
    record Nil() implements Ints {}

    @Tag(0)
    @Ptr
    record Cons(int head, @Bits(at = "127:64") Ints tail) implements Ints {}
}
