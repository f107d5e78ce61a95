package dev.inlay.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import java.lang.foreign.MemorySegment;
import java.util.HexFormat;
import java.util.function.BiFunction;
import java.util.function.ObjLongConsumer;

/** Bytes that are spelt out in a test, as {@code "01 ff"}. */
public final class Bytes {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private Bytes() {}

    /** A heap of exactly these bytes. */
    public static Heap heap(String hex) {
        return Heap.wrap(MemorySegment.ofArray(HEX.parseHex(hex)));
    }

    /**
     * A handle must write these bytes into memory that is full of ones, and touch nothing else; and it must be read
     * back from them, unaligned and at the very end of a segment.
     */
    public static void assertLiesAs(
            String hex, Object handle, ObjLongConsumer<Heap> write, BiFunction<Heap, Long, ?> read) {
        byte[] memory = HEX.parseHex("ff " + hex.replaceAll("\\S", "f") + " ff");
        write.accept(Heap.wrap(MemorySegment.ofArray(memory)), 1);
        assertEquals("ff " + hex + " ff", HEX.formatHex(memory));
        assertEquals(handle, read.apply(heap("ff ff ff " + hex), 3L));
    }
}
