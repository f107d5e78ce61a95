package dev.inlay.samples.zarith;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;
import java.math.BigInteger;

/** One word: an OCaml {@code int} if it is odd, and else a pointer. As in the paper, 128 bits stand in for GMP's integers. */
@Layout(bits = 64)
@Split("0")
public sealed interface Z {
    /** An integer of 63 bits. */
    @Tag(1)
    record Small(@Bits(at = "63:1", signed = true) long value) implements Z {}

    /** Any other. */
    @Tag(0)
    @Ptr
    record Large(@Bits(value = 128, signed = true) BigInteger value) implements Z {}

    /** A number that is small if it can be. */
    static Z of(BigInteger value) {
        return value.bitLength() < Long.SIZE - 1 ? new Small(value.longValueExact()) : new Large(value);
    }
}
