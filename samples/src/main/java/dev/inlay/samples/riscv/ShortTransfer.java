package dev.inlay.samples.riscv;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.From;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/**
 * The 16-bit encoding of a {@link Transfer}. One through the stack pointer, x2, has a form of its own, which does not
 * store the base. {@code PackedShortTransfer.from} compresses, and refuses what 16 bits cannot hold.
 */
@Layout(bits = 16, of = Transfer.class, converts = Transfer.class)
@Split({"1:0", "15:13"})
public sealed interface ShortTransfer {
    @Tag({2, 2})
    @From("Lw(rd @ 1..31, 2, offset)")
    record Lwsp(
            @Bits(at = "11:7") int rd,
            @Bits(at = "3:2, 12, 6:4", shift = 2) int offset) implements ShortTransfer {}

    @Tag({2, 3})
    @From("Ld(rd @ 1..31, 2, offset)")
    record Ldsp(
            @Bits(at = "11:7") int rd,
            @Bits(at = "4:2, 12, 6:5", shift = 3) int offset) implements ShortTransfer {}

    @Tag({2, 6})
    @From("Sw(2, source, offset)")
    record Swsp(
            @Bits(at = "6:2") int source,
            @Bits(at = "8:7, 12:9", shift = 2) int offset) implements ShortTransfer {}

    @Tag({2, 7})
    @From("Sd(2, source, offset)")
    record Sdsp(
            @Bits(at = "6:2") int source,
            @Bits(at = "9:7, 12:10", shift = 3) int offset) implements ShortTransfer {}

    @Tag({0, 2})
    record Lw(
            @Bits(at = "4:2", bias = -8) int rd,
            @Bits(at = "9:7", bias = -8) int base,
            @Bits(at = "5, 12:10, 6", shift = 2) int offset)
            implements ShortTransfer {}

    @Tag({0, 3})
    record Ld(
            @Bits(at = "4:2", bias = -8) int rd,
            @Bits(at = "9:7", bias = -8) int base,
            @Bits(at = "6:5, 12:10", shift = 3) int offset)
            implements ShortTransfer {}

    @Tag({0, 6})
    record Sw(
            @Bits(at = "9:7", bias = -8) int base,
            @Bits(at = "4:2", bias = -8) int source,
            @Bits(at = "5, 12:10, 6", shift = 2) int offset)
            implements ShortTransfer {}

    @Tag({0, 7})
    record Sd(
            @Bits(at = "9:7", bias = -8) int base,
            @Bits(at = "4:2", bias = -8) int source,
            @Bits(at = "6:5, 12:10", shift = 3) int offset)
            implements ShortTransfer {}
}
