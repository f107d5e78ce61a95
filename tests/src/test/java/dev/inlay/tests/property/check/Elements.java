package dev.inlay.tests.property.check;

import static dev.inlay.tests.property.check.Reflection.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.PackedArray;
import dev.inlay.tests.property.model.Bytes;
import dev.inlay.tests.property.model.Image;
import dev.inlay.tests.property.model.Value;
import java.util.ArrayList;
import java.util.List;

/** An array gives back what was put in, however it is arranged, and a change to one element leaves the others. */
final class Elements {
    private Elements() {}

    static void build(Subject subject, Value value) {
        Heap heap = subject.newHeap();
        List<Value> drawn = subject.dice().some(0, 6, _ -> subject.draw(subject.type()));
        List<Value> values =
                new ArrayList<>(drawn.stream().filter(subject::holds).toList());
        if (values.size() < drawn.size()) {
            long before = heap.used();
            assertThrows(IllegalArgumentException.class, () -> array(subject, heap, drawn));
            assertEquals(before, heap.used(), "the heap after a refusal");
        }
        PackedArray<?> array = array(subject, heap, values);
        PackedArray<?> filled = (PackedArray<?>) call(subject.handles(), "array", heap, 3L, subject.pack(heap, value));
        if (!values.isEmpty()) {
            int index = subject.dice().between(0, values.size() - 1);
            values.set(index, value);
            call(array, "set", (long) index, filled.get(subject.dice().between(0, 2)));
        }
        assertHas(subject, values, array);
    }

    /** Rows that the model has written, which end where the segment does. */
    static void view(Subject subject, Value value) {
        Image image = subject.image(value).orElseThrow();
        if (!image.isKnown()
                || !subject.layout().isFlat()
                || !subject.layout().arrays().equals("ROWS")) {
            return;
        }
        List<Value> values = new ArrayList<>(subject.dice().some(0, 3, _ -> subject.draw(subject.type())).stream()
                .filter(subject::holds)
                .toList());
        values.add(value);
        Bytes memory = subject.newMemory(image);
        long start = memory.take((long) values.size() * image.bytes(), 1);
        for (int i = 0; i < values.size(); i++) {
            memory.put(
                    start + (long) i * image.bytes(),
                    subject.image(values.get(i)).orElseThrow(),
                    subject.bigEndian(),
                    subject.dice().random());
        }
        PackedArray<?> array =
                (PackedArray<?>) call(subject.handles(), "array", memory.taken().asSlice(start));
        call(array, "set", 0L, array.get(values.size() - 1));
        values.set(0, value);
        memory.assertHolds(start, image, subject.bigEndian(), Subject.CLEAN);
        assertHas(subject, values, array);
    }

    private static PackedArray<?> array(Subject subject, Heap heap, List<Value> values) {
        List<Object> plain = values.stream()
                .map(value -> subject.mirror().plain(subject.type(), value))
                .toList();
        return (PackedArray<?>) call(subject.handles(), "array", heap, plain);
    }

    private static void assertHas(Subject subject, List<Value> values, PackedArray<?> array) {
        assertEquals(values.size(), array.length(), "length");
        int index = 0;
        for (Object element : array) {
            subject.assertIs(values.get(index++), element);
        }
    }
}
