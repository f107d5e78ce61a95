package dev.inlay.samples.riscv;

import dev.inlay.runtime.Heap;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the code in a RISC-V ELF file, and trusts none of its offsets. */
public final class Elf {
    private static final MemorySegment MAGIC = MemorySegment.ofArray(new byte[] {0x7f, 'E', 'L', 'F'});
    private static final MemorySegment TEXT = MemorySegment.ofArray(".text\0".getBytes(StandardCharsets.US_ASCII));
    private static final int WORDS_OF_64_BITS = 2;
    private static final int LITTLE_ENDIAN = 1;
    private static final int RISC_V = 243;
    private static final int NO_BITS = 8;

    /** A header whose 16 bits are too few for the index of the names has this there. */
    private static final int ESCAPE = 0xffff;

    private final MemorySegment file;
    private final PackedElfHeader header;

    private Elf(MemorySegment file) throws BadFileException {
        this.file = file;
        long differs = file.mismatch(MAGIC);
        if (differs >= 0 && differs < Math.min(file.byteSize(), MAGIC.byteSize())) {
            throw new BadFileException("is not an ELF file");
        }
        header = PackedElfHeader.read(Heap.wrap(slice(0, PackedElfHeader.BYTES, "header")), 0);
        if (header.byteOrder() != LITTLE_ENDIAN || header.machine() != RISC_V) {
            throw new BadFileException("is for another machine, not for RISC-V");
        }
        if (header.wordSize() != WORDS_OF_64_BITS) {
            throw new BadFileException("is for another machine: 32-bit RISC-V, not 64-bit");
        }
    }

    /** The instructions of the section {@code .text}. */
    public static Text text(Path path) throws IOException, BadFileException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadFileException("is not a regular file");
        }
        try (FileChannel channel = FileChannel.open(path);
                Arena arena = Arena.ofConfined()) {
            return text(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena));
        }
    }

    static Text text(MemorySegment file) throws BadFileException {
        Elf elf = new Elf(file);
        PackedElfSection text = elf.textSection();
        if (text.type() == NO_BITS) {
            throw new BadFileException("has no code in its .text section");
        }
        return Text.of(elf.slice(text.offset(), text.size(), "code"), text.address());
    }

    private PackedElfSection textSection() throws BadFileException {
        if (header.sectionsAt() == 0) {
            throw new BadFileException("has no table of sections");
        }
        if (header.sectionBytes() != PackedElfSection.BYTES) {
            throw new BadFileException("has a damaged table of sections");
        }
        // Numbers that are too large for the header stand in the first section's entry.
        long count = header.sections() == 0 ? section(0).size() : header.sections();
        PackedElfSection table =
                section(header.namesIndex() == ESCAPE ? section(0).link() : header.namesIndex());
        MemorySegment names = slice(table.offset(), table.size(), "names of sections");
        for (long i = 0; i < count; i++) {
            PackedElfSection section = section(i);
            if (section.name() + TEXT.byteSize() <= names.byteSize()
                    && names.asSlice(section.name(), TEXT.byteSize()).mismatch(TEXT) < 0) {
                return section;
            }
        }
        throw new BadFileException("has no .text section");
    }

    private PackedElfSection section(long index) throws BadFileException {
        long at = index * PackedElfSection.BYTES;
        return PackedElfSection.read(
                Heap.wrap(slice(header.sectionsAt(), at + PackedElfSection.BYTES, "table of sections")), at);
    }

    private MemorySegment slice(long offset, long size, String what) throws BadFileException {
        if (offset < 0 || size < 0 || size > file.byteSize() - offset) {
            throw new BadFileException("is cut short: it ends before the end of its " + what);
        }
        return file.asSlice(offset, size);
    }
}
