package dev.inlay.runtime.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.runtime.MalformedValueException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** What the files of one layout say about themselves, and how another file differs. */
final class Label {
    static final int FINGERPRINT_SIZE = 32;

    /** A message quotes at most so many characters of a name or a line, since a file can say anything. */
    private static final int QUOTED = 300;

    private final String name;
    private final String description;
    private final int nameSize;
    private final int descriptionSize;
    private final MemorySegment fingerprint;

    /** All between the header and the heap. */
    private final byte[] bytes;

    private final int checksum;

    Label(String name, String description) {
        byte[] nameBytes = name.getBytes(UTF_8);
        byte[] descriptionBytes = description.getBytes(UTF_8);
        this.name = name;
        this.description = description;
        nameSize = nameBytes.length;
        descriptionSize = descriptionBytes.length;
        fingerprint = MemorySegment.ofArray(sha256(descriptionBytes));
        bytes = ByteBuffer.allocate((int) Header.heapStart((long) nameSize + descriptionSize) - Header.SIZE)
                .put(nameBytes)
                .put(descriptionBytes)
                .array();
        checksum = Header.checksum(MemorySegment.ofArray(bytes));
    }

    private static byte[] sha256(byte[] text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text);
        } catch (NoSuchAlgorithmException impossible) {
            throw new LinkageError("every JDK has SHA-256", impossible);
        }
    }

    int heapStart() {
        return Header.SIZE + bytes.length;
    }

    /** Writes all that comes before a heap. */
    void write(ByteBuffer file, MemorySegment heap, long root, long length) {
        Header header = new Header(
                heap.byteSize(), root, length, nameSize, descriptionSize, checksum, Header.checksum(heap), fingerprint);
        file.put(header.toBytes()).put(bytes);
    }

    /** Refuses a file of another layout. */
    void check(Header header, MemorySegment file, Source source) {
        if (header.fingerprint().mismatch(fingerprint) < 0) {
            return;
        }
        String theirName = text(file, Header.SIZE, header.nameSize(), 0);
        // The first difference cannot lie much beyond the end of our own text.
        String theirs = text(file, Header.SIZE + (long) header.nameSize(), header.descriptionSize(), descriptionSize);
        throw difference(quote(theirName), theirs.lines().toList(), source);
    }

    private MalformedValueException difference(String theirName, List<String> theirs, Source source) {
        List<String> ours = description.lines().toList();
        String form = "";
        for (int i = 0; i < Math.max(ours.size(), theirs.size()); i++) {
            String own = i < ours.size() ? ours.get(i) : "";
            String other = i < theirs.size() ? theirs.get(i) : "";
            if (!own.equals(other)) {
                String where = own.startsWith("  ") || other.startsWith("  ") ? form : "";
                return source.is("in another layout, " + theirName + ", and not in " + name + ": the first difference"
                        + where + " is that it has \"" + quote(other) + "\" where " + name + " has \"" + quote(own)
                        + "\"");
            }
            form = own.startsWith(" form ") ? ", in the " + quote(own) + "," : form;
        }
        return source.damaged("its fingerprint is not that of its description");
    }

    private static String text(MemorySegment file, long start, int size, int needed) {
        long wanted = Math.min(size, needed + 4L * QUOTED);
        return new String(file.asSlice(start, wanted).toArray(ValueLayout.JAVA_BYTE), UTF_8);
    }

    private static String quote(String text) {
        String line = text.strip().replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
        return line.length() > QUOTED ? line.substring(0, QUOTED) + "..." : line;
    }
}
