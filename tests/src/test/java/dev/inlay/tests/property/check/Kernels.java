package dev.inlay.tests.property.check;

import static dev.inlay.tests.property.check.Reflection.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.runtime.Heap;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Field;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.model.Variant;
import dev.inlay.tests.property.print.KernelText;
import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.Stream;

/** Each back end reads the model's bytes as the plain method reads records, and builds the model's bytes. */
final class Kernels {
    private Kernels() {}

    static void run(Subject subject, Value value, List<String> backEnds) {
        if (!subject.type().equals(subject.world().main()) || !subject.stands(value)) {
            return;
        }
        Class<?> work = subject.mirror().load(KernelText.CLASS);
        Heap heap = subject.newHeap();
        Object packed = subject.pack(heap, value);
        Object plain = call(packed, "unpack");
        int by = subject.dice().between(-1, 1);
        Value nudged = Mirror.read(subject.type(), call(work, "nudge", plain, by));
        for (String backEnd : backEnds) {
            Class<?> kernel = kernel(subject, backEnd);
            assertEquals(
                    call(work, "digest", plain),
                    call(kernel, "digest", mayConvert(subject) ? packed : subject.given(value)),
                    backEnd + " digest");
            if (!subject.holds(nudged)) {
                assertThrows(
                        IllegalArgumentException.class, () -> call(kernel, "nudge", packed, by), backEnd + " nudge");
            } else if (subject.stands(nudged)) {
                subject.assertBuilds(nudged, heap, Subject.CLEAN, () -> call(kernel, "nudge", packed, by));
            }
        }
    }

    /** Some arrays are longer than the blocks that a loop is cut into. */
    static void scan(Subject subject, Value value, List<String> backEnds) {
        if (!subject.type().equals(subject.world().main()) || !subject.stands(value)) {
            return;
        }
        List<Object> kinds = Stream.concat(
                        Stream.of(value), subject.dice().some(0, 8, _ -> subject.draw(subject.type())).stream())
                .filter(subject::stands)
                .map(each -> subject.mirror().plain(subject.type(), each))
                .toList();
        List<Object> plain = subject.dice()
                .some(
                        0,
                        subject.dice().percent(20) && subject.layout().isFlat() ? 3000 : 70,
                        _ -> subject.dice().pick(kinds));
        Object records =
                plain.toArray((Object[]) Array.newInstance(subject.mirror().load("A"), 0));
        Object expected = call(subject.mirror().load(KernelText.CLASS), "count", records);
        Object array = call(subject.handles(), "array", subject.newHeap(), plain);
        backEnds.forEach(backEnd -> assertEquals(expected, call(kernel(subject, backEnd), "count", array), backEnd));
    }

    /**
     * Whether a kernel needs a heap to build in even where it only reads: a call may want a part in another layout than
     * it has, or a part of another type that a form has inlined.
     */
    static boolean mayConvert(Subject subject) {
        Layout layout = subject.layout();
        Stream<Type> held = Stream.concat(
                layout.root().leaves().stream()
                        .flatMap(leaf -> leaf.fields().stream())
                        .filter(field -> !layout.equals(field.picked()))
                        .map(Field::type),
                subject.type().variants().stream()
                        .flatMap(variant -> variant.components().stream())
                        .map(Variant.Component::type)
                        .filter(type -> !type.core().equals(subject.type())));
        return layout.isFurther() && held.anyMatch(type -> type.core() instanceof Data);
    }

    static Class<?> kernel(Subject subject, String backEnd) {
        return subject.mirror().load(backEnd + KernelText.name(subject.world(), subject.layout()));
    }
}
