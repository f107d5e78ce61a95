package dev.inlay.tests.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** The checksums of a saved file, from {@code docs/files.md} and with none of the runtime's code. */
public final class Checksums {
    private static final int HEADER = 96;

    private Checksums() {}

    /** Makes all three right for whatever the file now holds, so that the checks behind them are reached. */
    public static byte[] mend(byte[] file) {
        if (file.length >= HEADER) {
            ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
            int heap = heapStart(file);
            header.putInt(48, crc(file, HEADER, heap));
            header.putInt(52, crc(file, heap, file.length));
            header.putInt(92, crc(file, 0, 92));
        }
        return file;
    }

    /** Where the header says that the heap starts, or the nearest place that the file has. */
    public static int heapStart(byte[] file) {
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        long labelEnd = (long) HEADER + header.getInt(40) + header.getInt(44);
        return Math.clamp(Math.ceilDiv(labelEnd, 64) * 64, HEADER, file.length);
    }

    private static int crc(byte[] bytes, int from, int to) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, from, to - from);
        return (int) crc.getValue();
    }
}
