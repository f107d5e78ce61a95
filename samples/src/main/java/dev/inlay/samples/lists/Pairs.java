package dev.inlay.samples.lists;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.From;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/** {@link Ints} with two elements in each block of 16 bytes, and an odd last one in the word. */
@Layout(bits = 64, of = Ints.class, converts = Ints.class)
@Split("1:0")
public sealed interface Pairs {
    @Tag(0)
    record Nil() implements Pairs {}

    @Tag(1)
    @From("Cons(a, Nil)")
    record One(@Bits(at = "33:2") int a) implements Pairs {}

    @Tag(2)
    @From("Cons(a, Cons(b, rest))")
    @Ptr
    record Two(int a, int b, Pairs rest) implements Pairs {}
}
