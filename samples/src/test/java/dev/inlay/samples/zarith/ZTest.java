package dev.inlay.samples.zarith;

import static dev.inlay.testing.Expect.thrown;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import dev.inlay.testing.Tool;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZTest {
    private static final long LIMIT = 1L << 62;

    /** Zarith's small integers are OCaml's own, so the compiler of OCaml knows their words. */
    @Test
    void smallIntegersAreTheWordsOfOcamlopt(@TempDir Path folder) throws IOException {
        Tool ocamlopt = Tool.require("ocamlopt");
        List<Long> values = List.of(0L, 1L, -1L, 42L, -1515L, 1L << 31, -(1L << 32), LIMIT - 1, -LIMIT);
        Files.writeString(folder.resolve("words.ml"), """
                let word (n : int) = Obj.raw_field (Obj.repr (ref n)) 0
                let () = List.iter (fun n -> Printf.printf "%%nd\\n" (word n)) [%s]
                """.formatted(
                        values.stream().map(value -> "(" + value + ")").collect(joining("; "))));
        ocamlopt.run(folder, "words.ml", "-o", "words");
        List<Long> words = new Tool(folder.resolve("words"))
                .run(folder)
                .lines()
                .map(Long::valueOf)
                .toList();

        try (Heap heap = Heap.create()) {
            assertEquals(
                    words,
                    values.stream()
                            .map(value -> PackedZ.small(heap, value).bits())
                            .toList());
            assertEquals(
                    values,
                    words.stream()
                            .map(word -> PackedZ.ofBits(heap, word).asSmall().value())
                            .toList());
        }
    }

    /** The paper's Example 3.3: an even word, which points to the 128 bits. */
    @Test
    void largeIntegersLieBehindAnAlignedPointer() {
        BigInteger number = BigInteger.valueOf(-3).shiftLeft(Long.SIZE).add(BigInteger.valueOf(7));
        long[] block = {7, -3};
        try (Heap heap = Heap.create()) {
            long word = PackedZ.large(heap, number).bits();
            assertEquals(0, word % Long.BYTES);
            assertArrayEquals(block, heap.segment().asSlice(word, 16).toArray(ValueLayout.JAVA_LONG));
        }
        Heap foreign = Heap.wrap(MemorySegment.ofArray(new long[] {0, block[0], block[1]}));
        assertEquals(new Z.Large(number), PackedZ.ofBits(foreign, 8).unpack());
    }

    @Test
    void eachVariantEndsWhereItsBitsDo() {
        assertEquals(new Z.Small(-LIMIT), Z.of(BigInteger.valueOf(-LIMIT)));
        assertEquals(new Z.Large(BigInteger.valueOf(LIMIT)), Z.of(BigInteger.valueOf(LIMIT)));
        try (Heap heap = Heap.create()) {
            thrown(IllegalArgumentException.class, () -> PackedZ.small(heap, LIMIT), "value", Long.toString(LIMIT));
            thrown(IllegalArgumentException.class, () -> PackedZ.large(heap, BigInteger.TWO.pow(127)), "value");
        }
    }
}
