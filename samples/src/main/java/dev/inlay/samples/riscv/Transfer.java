package dev.inlay.samples.riscv;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/** Loads and stores of words and doublewords in their 32-bit encoding. {@link ShortTransfer} is their other one. */
@Layout(bits = 32)
@Split({"6:0", "14:12"})
public sealed interface Transfer {
    @Tag({0x03, 2})
    record Lw(
            @Bits(5) int rd,
            @Bits(5) int base,
            @Bits(value = 12, signed = true) int offset) implements Transfer {}

    @Tag({0x03, 3})
    record Ld(
            @Bits(5) int rd,
            @Bits(5) int base,
            @Bits(value = 12, signed = true) int offset) implements Transfer {}

    @Tag({0x23, 2})
    record Sw(
            @Bits(5) int base,
            @Bits(5) int source,
            @Bits(at = Insn.STORE, signed = true) int offset) implements Transfer {}

    @Tag({0x23, 3})
    record Sd(
            @Bits(5) int base,
            @Bits(5) int source,
            @Bits(at = Insn.STORE, signed = true) int offset) implements Transfer {}
}
