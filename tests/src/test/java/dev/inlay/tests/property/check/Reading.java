package dev.inlay.tests.property.check;

import static dev.inlay.tests.property.check.Reflection.call;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.runtime.Heap;
import dev.inlay.tests.property.model.Image;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.model.Variant;
import java.util.List;

/** Bytes that the model has written, with noise for padding, read as the value that they are. */
final class Reading {
    /** Longer texts may be cut short. */
    private static final int SURELY_PRINTED = 1000;

    private Reading() {}

    static void read(Subject subject, Value value) {
        Object handle = subject.given(value);
        long used = ((Heap) call(handle, "heap")).used();
        subject.assertIs(value, call(handle, "verify"));
        if (value.toString().length() < SURELY_PRINTED) {
            assertEquals(value.toString(), handle.toString(), "toString");
        }
        subject.image(value)
                .filter(Image::isExact)
                .ifPresent(image -> assertEquals(image.footprint(), call(handle, "footprint"), "footprint"));
        for (Variant variant :
                subject.type().isRecord() ? List.<Variant>of() : subject.type().variants()) {
            boolean isIt = variant.equals(((Value.Node) value).variant());
            assertEquals(isIt, call(handle, "is" + variant.name()), "is" + variant.name());
            if (isIt) {
                assertEquals(
                        call(handle, "variant").getClass(),
                        call(handle, "as" + variant.name()).getClass());
            } else {
                assertThrows(IllegalStateException.class, () -> call(handle, "as" + variant.name()));
            }
        }
        assertEquals(used, ((Heap) call(handle, "heap")).used(), "the heap after reading");
    }

    /** Handles are equal as records are, whatever their heaps, their padding and their sharing. */
    static void compare(Subject subject, Value value) {
        Object handle = subject.given(value);
        Value near = changed(subject, (Value.Node) value);
        for (Value other : List.of(value, value.withOneNaN(), near, subject.draw(subject.type()))) {
            if (subject.holds(other)) {
                Object plain = subject.mirror().shared(subject.type(), other);
                Object packed = call(subject.handles(), "pack", subject.newHeap(), plain);
                boolean areEqual = value.withOneNaN().equals(other.withOneNaN());
                assertEquals(areEqual, handle.equals(packed), () -> "equals " + other);
                assertEquals(areEqual, packed.equals(handle), () -> "equals " + other);
                if (areEqual) {
                    assertEquals(handle.hashCode(), packed.hashCode(), "hashCode");
                }
            }
        }
    }

    /** A value with one part drawn again, at any depth. */
    private static Value changed(Subject subject, Value.Node node) {
        if (node.parts().isEmpty()) {
            return node;
        }
        int index = subject.dice().between(0, node.parts().size() - 1);
        return node.with(
                index,
                node.parts().get(index) instanceof Value.Node part
                                && subject.dice().percent(80)
                        ? changed(subject, part)
                        : subject.draw(node.variant().typeOf(index)));
    }

    /** Saved bytes give the value back, and owe nothing to its padding or to where its blocks lay. */
    static void save(Subject subject, Value value) {
        if (subject.world().isAbsolute()) {
            return;
        }
        byte[] bytes = (byte[]) call(subject.given(value), "toBytes");
        assertArrayEquals(bytes, (byte[]) call(subject.pack(subject.newHeap(), value), "toBytes"));
        Object opened = call(subject.handles(), "fromBytes", bytes);
        subject.opened().add((Heap) call(opened, "heap"));
        subject.assertIs(value, opened);
    }

    static void copy(Subject subject, Value value) {
        Object handle = subject.given(value);
        Heap heap = subject.newHeap();
        Object copy = subject.assertBuilds(value, heap, 1, () -> call(handle, "copyTo", heap))
                .orElseThrow();
        assertEquals(call(handle, "footprint"), call(copy, "footprint"), "footprint");
    }
}
