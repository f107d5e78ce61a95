package dev.inlay.tests.property.check;

import static dev.inlay.tests.property.check.Reflection.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.runtime.Heap;
import dev.inlay.tests.property.model.Image;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.model.Variant;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Optional;

/** Every way to make a value gives the model's bits, or refuses what the model refuses. */
final class Building {
    private Building() {}

    static void pack(Subject subject, Value value) {
        Heap heap = subject.newHeap();
        subject.assertBuilds(value, heap, Subject.CLEAN, () -> subject.pack(heap, value))
                .ifPresent(handle -> {
                    call(handle, "verify");
                    subject.image(value)
                            .filter(Image::isExact)
                            .ifPresent(
                                    image -> assertEquals(image.footprint(), call(handle, "footprint"), "footprint"));
                });
    }

    static void construct(Subject subject, Value value) {
        Value.Node node = (Value.Node) value;
        Variant variant = node.variant();
        String name = subject.type().isRecord() ? "of" : variant.name().toLowerCase(Locale.ROOT);
        Method constructor =
                Reflection.method(subject.handles(), name, node.parts().size() + 1);
        Heap heap = subject.newHeap();
        Object[] arguments = new Object[node.parts().size() + 1];
        arguments[0] = heap;
        for (int i = 0; i < node.parts().size(); i++) {
            arguments[i + 1] =
                    argument(subject, constructor, i + 1, node, i, heap).orElse(null);
            if (arguments[i + 1] == null) {
                return;
            }
        }
        subject.assertBuilds(value, heap, Subject.CLEAN, () -> call(subject.handles(), name, arguments));

        int nulled = subject.dice().between(0, node.parts().size());
        if (nulled > 0 && subject.holds(value) && !constructor.getParameterTypes()[nulled].isPrimitive()) {
            arguments[nulled] = null;
            assertThrows(NullPointerException.class, () -> call(subject.handles(), name, arguments));
        }
    }

    /** Changes components one after the other, of the value itself or of a part of its type. */
    static void with(Subject subject, Value value) {
        Heap heap = subject.newHeap();
        Value.Node node = (Value.Node) value;
        Object handle = subject.pack(heap, value);
        for (int i = 0; i < node.parts().size(); i++) {
            Variant.Component component = node.variant().components().get(i);
            Object view = Mirror.view(subject.type(), handle);
            Object part = call(view, component.name());
            if (subject.handles().isInstance(part)
                    && subject.holds(node.parts().get(i))
                    && subject.dice().percent(40)) {
                // The part may have no word of its own, and is then built now.
                subject.assertBuilds(node.parts().get(i), heap, Subject.CLEAN, () -> part);
                changeOne(subject, (Value.Node) node.parts().get(i), part, heap);
            }
        }
        changeOne(subject, node, handle, heap);
    }

    private static void changeOne(Subject subject, Value.Node drawn, Object handle, Heap heap) {
        if (drawn.parts().isEmpty()) {
            return;
        }
        Value.Node node = (Value.Node) Mirror.read(subject.type(), handle);
        int index = subject.dice().between(0, node.parts().size() - 1);
        Value.Node changed = node.with(index, subject.draw(node.variant().typeOf(index)));
        Object view = Mirror.view(subject.type(), handle);
        String name = "withC" + index;
        argument(subject, Reflection.method(view, name, 1), 0, changed, index, heap)
                .filter(_ -> subject.partsStand(changed) || !subject.holds(changed))
                .ifPresent(argument ->
                        subject.assertBuilds(changed, heap, Subject.CLEAN, () -> call(view, name, argument)));
        subject.assertIs(drawn, handle);
    }

    /** A component as a method takes it, unless it is a handle that cannot be made or that would change a NaN. */
    private static Optional<Object> argument(
            Subject subject, Method method, int parameter, Value.Node node, int component, Heap heap) {
        Value part = node.parts().get(component);
        try {
            return Optional.of(subject.mirror()
                            .argument(
                                    method.getGenericParameterTypes()[parameter],
                                    node.variant().typeOf(component),
                                    part,
                                    heap))
                    .filter(argument -> Mirror.read(node.variant().typeOf(component), argument)
                            .equals(part));
        } catch (IllegalArgumentException _) {
            // Whether a layout is right to refuse is tried when that layout is the subject.
            return Optional.empty();
        }
    }

    /** Sharing saves blocks and changes no bit, and a copy keeps it. */
    static void share(Subject subject, Value value) {
        Heap heap = subject.newHeap();
        Object plain = subject.mirror().shared(subject.type(), value);
        Object shared = subject.assertBuilds(
                        value, heap, Subject.CLEAN, () -> call(subject.handles(), "pack", heap, plain))
                .orElseThrow();
        long footprint = (long) call(shared, "footprint");
        assertTrue(footprint <= (long) call(subject.pack(heap, value), "footprint"), "sharing has cost bytes");
        assertEquals(footprint, call(call(shared, "copyTo", subject.newHeap()), "footprint"), "the copy's footprint");
    }

    /** Converting gives the bits that packing the unpacked value would, within one heap and between two. */
    static void convert(Subject subject, Value drawn) {
        for (Layout layout : subject.world().layoutsOf(subject.type())) {
            if (layout.equals(subject.layout())) {
                continue;
            }
            Subject other = subject.as(layout);
            Heap heap = subject.newHeap();
            boolean isOwn = subject.dice().percent(50);
            Object handle = isOwn ? subject.pack(heap, drawn) : subject.given(drawn);
            Value value = Mirror.read(subject.type(), handle);
            boolean knowsOther = subject.world().layouts().indexOf(subject.layout())
                    > subject.world().layouts().indexOf(layout);
            other.assertBuilds(
                            value,
                            heap,
                            isOwn ? Subject.CLEAN : 1,
                            () -> knowsOther
                                    ? call(handle, "toPacked" + layout.name(), heap)
                                    : call(other.handles(), "from", heap, handle))
                    .ifPresent(converted -> assertEquals(other.pack(heap, value), call(converted, "verify")));
        }
    }
}
