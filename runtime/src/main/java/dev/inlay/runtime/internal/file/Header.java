package dev.inlay.runtime.internal.file;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * The first 96 bytes of a file. They have a checksum of their own, so a size that is larger than the file means that the
 * file was cut, and a greater version means a newer writer: damage is mistaken for neither.
 *
 * @param length the number of elements, or 1 for a value
 * @param fingerprint 32 bytes
 */
record Header(
        long heapSize,
        long root,
        long length,
        int nameSize,
        int descriptionSize,
        int labelChecksum,
        int heapChecksum,
        MemorySegment fingerprint) {
    static final int SIZE = 96;

    private static final int VERSION = 1;
    private static final byte[] MAGIC = {(byte) 0x89, 'I', 'N', 'L', 'A', 'Y', '\r', '\n'};
    private static final int CHECKED = SIZE - Integer.BYTES;
    private static final int HEAP_ALIGN = 64;

    /** The bytes at the start of a heap that hold nothing. */
    private static final int RESERVED = 8;

    /** Where the heap starts in a file whose name and description take so many bytes. */
    static long heapStart(long textSize) {
        return (SIZE + textSize + HEAP_ALIGN - 1) & -HEAP_ALIGN;
    }

    long heapStart() {
        return heapStart((long) nameSize + descriptionSize);
    }

    byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(SIZE)
                .order(LITTLE_ENDIAN)
                .put(MAGIC)
                .putInt(VERSION)
                .putInt(0)
                .putLong(heapSize)
                .putLong(root)
                .putLong(length)
                .putInt(nameSize)
                .putInt(descriptionSize)
                .putInt(labelChecksum)
                .putInt(heapChecksum)
                .put(fingerprint.asByteBuffer())
                .putInt(0);
        return bytes.putInt(checksum(MemorySegment.ofArray(bytes.array()).asSlice(0, CHECKED)))
                .array();
    }

    /** The header of a file, which is then known to have the size that this says, and an undamaged label. */
    static Header read(MemorySegment file, Source source) {
        ByteBuffer bytes = checkedStart(file, source).position(MAGIC.length);
        int version = bytes.getInt();
        if (version != VERSION && version != 0) {
            throw source.is("in a newer version of the format, " + Integer.toUnsignedString(version)
                    + ", and this release of Inlay reads up to " + VERSION);
        }
        int spare = bytes.getInt();
        Header header = new Header(
                bytes.getLong(),
                bytes.getLong(),
                bytes.getLong(),
                bytes.getInt(),
                bytes.getInt(),
                bytes.getInt(),
                bytes.getInt(),
                MemorySegment.ofBuffer(bytes.slice(bytes.position(), Label.FINGERPRINT_SIZE)));
        if (version == 0 || spare != 0 || bytes.getInt(CHECKED - Integer.BYTES) != 0 || !header.isPossible()) {
            throw source.damaged("its header is one that no file has");
        }
        header.checkSize(file.byteSize(), source);
        if (checksum(file.asSlice(SIZE, header.heapStart() - SIZE)) != header.labelChecksum) {
            throw source.damaged("the checksum of its layout's description is wrong");
        }
        return header;
    }

    /** Checks what every version of the format has in common. */
    private static ByteBuffer checkedStart(MemorySegment file, Source source) {
        long size = file.byteSize();
        if (size == 0) {
            throw source.is("empty");
        }
        long known = Math.min(size, MAGIC.length);
        if (MemorySegment.mismatch(file, 0, known, MemorySegment.ofArray(MAGIC), 0, known) >= 0) {
            throw source.is("not an Inlay file");
        }
        if (size < SIZE) {
            throw source.is("cut short: it has " + size + " bytes, and the header alone takes " + SIZE);
        }
        byte[] copy = file.asSlice(0, SIZE).toArray(ValueLayout.JAVA_BYTE);
        ByteBuffer bytes = ByteBuffer.wrap(copy).order(LITTLE_ENDIAN);
        if (checksum(MemorySegment.ofArray(copy).asSlice(0, CHECKED)) != bytes.getInt(CHECKED)) {
            throw source.damaged("the checksum of its header is wrong");
        }
        return bytes;
    }

    private boolean isPossible() {
        return (nameSize | descriptionSize | length) >= 0
                && RESERVED <= root
                && root <= heapSize
                && heapSize <= Long.MAX_VALUE - heapStart();
    }

    private void checkSize(long size, Source source) {
        long expected = heapStart() + heapSize;
        if (size < expected) {
            throw source.is("cut short: it has " + size + " of its " + expected + " bytes");
        }
        if (size > expected) {
            throw source.damaged((size - expected) + " bytes follow its end");
        }
    }

    /** The CRC-32C of some bytes. They pass through an array, since before Java 25 it takes no shared arena's buffer. */
    static int checksum(MemorySegment bytes) {
        CRC32C checksum = new CRC32C();
        byte[] chunk = new byte[(int) Math.min(bytes.byteSize(), 1 << 14)];
        for (long at = 0; at < bytes.byteSize(); at += chunk.length) {
            int count = (int) Math.min(chunk.length, bytes.byteSize() - at);
            MemorySegment.copy(bytes, ValueLayout.JAVA_BYTE, at, chunk, 0, count);
            checksum.update(chunk, 0, count);
        }
        return (int) checksum.getValue();
    }
}
