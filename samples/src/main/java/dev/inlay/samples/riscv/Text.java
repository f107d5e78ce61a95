package dev.inlay.samples.riscv;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.LongStream;

/** The 32-bit instructions of a section of code, and their addresses. Those of other lengths are only counted. */
public final class Text {
    private static final ValueLayout.OfShort PARCEL =
            ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

    private final long[] addresses;
    private final byte[] words;
    private final long skipped;

    private Text(long[] addresses, byte[] words, long skipped) {
        this.addresses = addresses;
        this.words = words;
        this.skipped = skipped;
    }

    static Text of(MemorySegment code, long address) throws BadFileException {
        if (code.byteSize() > 1 << 30) {
            throw new BadFileException("has more than 1 GB of code");
        }
        LongStream.Builder addresses = LongStream.builder();
        ByteBuffer words = ByteBuffer.allocate((int) code.byteSize());
        long skipped = 0;
        for (long at = 0; at + PARCEL.byteSize() <= code.byteSize(); ) {
            int length = length(code.get(PARCEL, at));
            if (length == PackedInsn.BYTES && at + length <= code.byteSize()) {
                addresses.add(address + at);
                words.put(code.asSlice(at, length).asByteBuffer());
            } else {
                skipped++;
            }
            at += length;
        }
        return new Text(addresses.build().toArray(), Arrays.copyOf(words.array(), words.position()), skipped);
    }

    /** The low bits of an instruction give its length. A reserved length counts as the shortest. */
    private static int length(short parcel) {
        return switch (Integer.numberOfTrailingZeros(~parcel)) {
            case 2, 3, 4 -> 4;
            case 5 -> 6;
            case 6 -> 8;
            default -> 2;
        };
    }

    public PackedInsn.Array instructions() {
        return PackedInsn.array(MemorySegment.ofArray(words).asReadOnly());
    }

    long address(int index) {
        return addresses[index];
    }

    /** How many instructions were stepped over. */
    long skipped() {
        return skipped;
    }
}
