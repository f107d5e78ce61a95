package dev.inlay.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.PackedArray;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Format 1 is for ever. No flag rewrites the files in {@code fixtures/files/format-1/}: if this test fails, users' files no
 * longer open. {@code -Dformat.add=true} writes those that are missing.
 */
class FormatTest {
    @TestFactory
    Stream<DynamicTest> oldFilesOpenAndAreWrittenAlike() {
        return Saved.SUBJECTS.stream()
                .flatMap(subject -> Stream.of(
                        dynamicTest(subject + " value", () -> check(subject, false)),
                        dynamicTest(subject + " array", () -> check(subject, true))));
    }

    private static void check(Subject subject, boolean isArray) throws IOException {
        Path file = Saved.FOLDER.resolve("format-1").resolve(subject + (isArray ? ".array" : "") + ".inlay");
        if (Boolean.getBoolean("format.add") && !Files.exists(file)) {
            Files.write(file, subject.sample(isArray));
        }
        Object opened = Subject.call(isArray ? subject.array() : subject.handle(), "open", file);
        List<?> found = opened instanceof PackedArray<?> array ? array.stream().toList() : List.of(opened);
        try (Heap heap = Heap.create()) {
            List<Object> expected = subject.values().stream()
                    .limit(isArray ? Long.MAX_VALUE : 1)
                    .map(value -> subject.pack(heap, value))
                    .toList();
            assertEquals(expected, found);
        }
        (opened instanceof PackedArray<?> array ? array.heap() : (Heap) Subject.call(opened, "heap")).close();
        assertArrayEquals(Files.readAllBytes(file), subject.sample(isArray));
    }

    /** The example of {@code docs/files.md}, put together by that page's rules. */
    @Test
    void aFileIsAsSpecified() throws NoSuchAlgorithmException {
        byte[] description = """
                layout 0
                 form Cons(color, head, tail)
                  color: 1:0 enum {RED = 0, GREEN = 1, BLUE = 2}
                  head: 63:3/31:0 signed integer
                  tail: 63:3/95:32 layout 0
                  unless 63:3 = 0
                  block 63:3, 16 bytes, little-endian, align 8
                 form Nil()
                  63:3 = 0
                word of 64 bits, little-endian
                one value
                """.getBytes(UTF_8);
        int heap = Math.ceilDiv(96 + 4 + description.length, 64) * 64;
        ByteBuffer file = ByteBuffer.allocate(heap + 64).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 0x89).put("INLAY\r\n".getBytes(UTF_8)).putInt(1);
        file.putLong(16, 64).putLong(24, 56).putLong(32, 1).putInt(40, 4).putInt(44, description.length);
        file.put(56, MessageDigest.getInstance("SHA-256").digest(description));
        file.put(96, "Ints".getBytes(UTF_8)).put(100, description);
        file.putInt(heap + 8, -3);
        file.putInt(heap + 24, 2).putLong(heap + 28, 8);
        file.putInt(heap + 40, 1).putLong(heap + 44, 24);
        file.putLong(heap + 56, 40 | 1);

        Subject ints = Saved.SUBJECTS.stream()
                .filter(subject -> subject.name().equals("Ints"))
                .findFirst()
                .orElseThrow();
        assertArrayEquals(Checksums.mend(file.array()), ints.sample(false));
    }
}
