package dev.inlay.samples.riscv;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;

/** The start of a 64-bit, little-endian ELF file. */
@Layout(bits = 512)
record ElfHeader(
        int magic,
        @Bits(8) int wordSize,
        @Bits(8) int byteOrder,
        @Bits(8) int version,
        @Bits(8) int abi,
        long padding,
        @Bits(16) int type,
        @Bits(16) int machine,
        int fileVersion,
        long entry,
        long segmentsAt,
        long sectionsAt,
        int flags,
        @Bits(16) int headerBytes,
        @Bits(16) int segmentBytes,
        @Bits(16) int segments,
        @Bits(16) int sectionBytes,
        @Bits(16) int sections,
        @Bits(16) int namesIndex) {}
