package dev.inlay.samples.riscv;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;

/** An entry of a 64-bit ELF file's table of sections. {@code name} is an offset into the section of names. */
@Layout(bits = 512)
record ElfSection(
        @Bits(32) long name,
        int type,
        long flags,
        long address,
        long offset,
        long size,
        @Bits(32) long link,
        int info,
        long alignment,
        long entryBytes) {}
