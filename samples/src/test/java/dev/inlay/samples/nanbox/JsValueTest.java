package dev.inlay.samples.nanbox;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The expected words are built from the constants of JavaScriptCore's {@code JSCJSValue.h}. */
class JsValueTest {
    private static final long NUMBER_TAG = 0xfffe000000000000L;
    private static final long DOUBLE_ENCODE_OFFSET = 1L << 49;
    private static final long OTHER_TAG = 2;
    private static final long BOOL_TAG = 4;
    private static final long UNDEFINED_TAG = 8;

    @Test
    void wordsAreJavaScriptCores() {
        Map<JsValue, Long> words = Map.of(
                new JsValue.Null(),
                OTHER_TAG,
                new JsValue.False(),
                OTHER_TAG | BOOL_TAG,
                new JsValue.True(),
                OTHER_TAG | BOOL_TAG | 1,
                new JsValue.Undefined(),
                OTHER_TAG | UNDEFINED_TAG,
                new JsValue.Int32(0),
                NUMBER_TAG,
                new JsValue.Int32(-2),
                NUMBER_TAG | 0xfffffffeL,
                new JsValue.Real(0.0),
                DOUBLE_ENCODE_OFFSET,
                new JsValue.Real(-0.0),
                0x8000000000000000L + DOUBLE_ENCODE_OFFSET,
                new JsValue.Real(Double.NEGATIVE_INFINITY),
                0xfff0000000000000L + DOUBLE_ENCODE_OFFSET);
        try (Heap heap = Heap.create()) {
            words.forEach((value, word) -> {
                assertEquals(word, PackedJsValue.pack(heap, value).bits());
                assertEquals(value, PackedJsValue.ofBits(heap, word).unpack());
            });
            PackedJsValue cell = PackedJsValue.cell(heap, "text");
            assertEquals(0, cell.bits() & (NUMBER_TAG | OTHER_TAG));
            assertEquals("text", cell.asCell().text());
        }
    }

    @Test
    void aNanThatWouldReadAsAPointerOrAnIntegerIsPurified() {
        try (Heap heap = Heap.create()) {
            for (long nan : new long[] {0xfffc000000000001L, 0xfffe000000000008L}) {
                assertEquals(
                        0x7ff8000000000000L + DOUBLE_ENCODE_OFFSET,
                        PackedJsValue.real(heap, Double.longBitsToDouble(nan)).bits());
            }
        }
    }
}
