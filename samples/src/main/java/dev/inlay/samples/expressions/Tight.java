package dev.inlay.samples.expressions;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.From;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/** The forms of an {@link Exp} in which a number that is an operand shares a word with its sum's tag. */
@Layout(bits = 64, of = Exp.class, converts = Exp.class)
@Split("1:0")
public sealed interface Tight {
    /** A block whose first 32 bits tell which operand, if any, is in the next 32. */
    @Tag(0)
    @Ptr
    @Split("31:0")
    sealed interface Sum extends Tight {}

    /** Two words. */
    @Tag(0)
    @From("Plus(I(number), other)")
    record NumberLeft(int number, Tight other) implements Sum {}

    /** Two words. */
    @Tag(1)
    @From("Plus(other @ (Plus | V), I(number))")
    record NumberRight(int number, Tight other) implements Sum {}

    /** Three words. */
    @Tag(2)
    @From("Plus(left @ (Plus | V), right @ (Plus | V))")
    record NoNumber(
            @Bits(at = "127:64") Tight left,
            @Bits(at = "191:128") Tight right) implements Sum {}

    /** A number on its own, which needs no block. */
    @Tag(1)
    record I(@Bits(at = "63:32") int value) implements Tight {}

    /** A variable. */
    @Tag(2)
    @Ptr
    record V(String name) implements Tight {}
}
