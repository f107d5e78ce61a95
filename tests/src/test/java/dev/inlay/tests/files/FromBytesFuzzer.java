package dev.inlay.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.MalformedValueException;
import dev.inlay.runtime.PackedArray;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Any bytes are refused as malformed, or else are a value whose saved form is the one that packing it afresh gives. An
 * input is a subject, a mode and a payload. The checksums are always mended.
 */
public final class FromBytesFuzzer {
    /** The payload is laid over the whole of a good file, by exclusive or. */
    private static final int OVERLAY = 0;

    /** The payload is the heap of a value. Greater modes are arrays, with as many elements as the good one. */
    private static final int VALUE = 1;

    private static final int MODES = 4;
    private static final int ARRAY_OVERLAY = 3;

    private static List<Subject> subjects = List.of();
    private static final List<byte[]> GOOD = new ArrayList<>();

    private FromBytesFuzzer() {}

    public static void fuzzerInitialize() {
        subjects = Subject.all(FromBytesFuzzer.class.getClassLoader());
        subjects.forEach(subject -> GOOD.addAll(List.of(subject.sample(false), subject.sample(true))));
    }

    static List<byte[]> seeds(List<Subject> all) {
        List<byte[]> seeds = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            for (int mode = 0; mode < MODES; mode++) {
                byte[] file = all.get(index).sample(mode > VALUE);
                byte[] payload = isOverlay(mode)
                        ? new byte[Checksums.heapStart(file) / 4]
                        : Arrays.copyOfRange(file, Checksums.heapStart(file), file.length);
                seeds.add(ByteBuffer.allocate(2 + payload.length)
                        .put((byte) index)
                        .put((byte) mode)
                        .put(payload)
                        .array());
            }
        }
        return seeds;
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < 2) {
            return;
        }
        int index = Math.floorMod(input[0], subjects.size());
        int mode = Math.floorMod(input[1], MODES);
        boolean isArray = mode > VALUE;
        byte[] good = GOOD.get(2 * index + (isArray ? 1 : 0));
        byte[] payload = Arrays.copyOfRange(input, 2, input.length);
        byte[] file = Checksums.mend(isOverlay(mode) ? overlaid(good, payload) : withHeap(good, payload));
        Subject subject = subjects.get(index);
        Object opened;
        try {
            opened = subject.fromBytes(isArray, file);
        } catch (MalformedValueException refused) {
            return;
        }
        check(subject, opened, isArray);
    }

    private static boolean isOverlay(int mode) {
        return mode == OVERLAY || mode == ARRAY_OVERLAY;
    }

    private static byte[] overlaid(byte[] good, byte[] payload) {
        byte[] file = Arrays.copyOf(good, Math.max(good.length, payload.length));
        for (int i = 0; i < payload.length; i++) {
            file[i] ^= payload[i];
        }
        return file;
    }

    private static byte[] withHeap(byte[] good, byte[] heap) {
        int start = Checksums.heapStart(good);
        ByteBuffer file =
                ByteBuffer.wrap(Arrays.copyOf(good, start + heap.length)).order(ByteOrder.LITTLE_ENDIAN);
        long rootSize = file.getLong(16) - file.getLong(24);
        return file.put(start, heap)
                .putLong(16, heap.length)
                .putLong(24, heap.length - rootSize)
                .array();
    }

    private static void check(Subject subject, Object opened, boolean isArray) {
        byte[] saved = Subject.toBytes(opened);
        Object again = subject.fromBytes(isArray, saved);
        try (Heap heap = Heap.create()) {
            if (opened instanceof PackedArray<?> array) {
                assertEquals(
                        array.stream().toList(),
                        ((PackedArray<?>) again).stream().toList());
                List<Object> plain =
                        array.stream().map(each -> Subject.call(each, "unpack")).toList();
                assertArrayEquals(saved, Subject.toBytes(Subject.call(subject.handle(), "array", heap, plain)));
            } else {
                assertEquals(opened, again);
                assertArrayEquals(saved, Subject.toBytes(subject.pack(heap, Subject.call(opened, "unpack"))));
            }
        }
    }
}
