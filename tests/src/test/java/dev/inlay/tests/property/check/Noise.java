package dev.inlay.tests.property.check;

import static dev.inlay.tests.property.check.Reflection.call;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.MalformedValueException;
import dev.inlay.tests.property.draw.Dice;
import dev.inlay.tests.property.model.Bytes;
import dev.inlay.tests.property.model.Image;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.print.KernelText;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Damaged bytes give a value or a {@code MalformedValueException}. Operations that give a value agree on it, and {@code
 * verify} accepts just the bytes that the model would have written for it.
 */
final class Noise {
    private final Subject subject;
    private final Object handle;
    private final boolean isVerified;
    private final Optional<Object> plain;

    private Noise(Subject subject, Object handle) {
        this.subject = subject;
        this.handle = handle;
        this.isVerified = unlessMalformed(() -> call(handle, "verify")).isPresent();
        this.plain = unlessMalformed(() -> call(handle, "unpack"));
    }

    static void survive(Subject subject, Value value, List<String> backEnds) {
        Heap heap = subject.newHeap();
        Object packed = subject.pack(heap, value);
        long offset = heap.used();
        call(packed, "write", heap, offset);
        MemorySegment segment = heap.segment().asSlice(0, heap.used());
        damage(segment, subject.dice());
        Noise noise = new Noise(subject, subject.read(segment, offset));
        noise.checkVerdict(new Bytes(segment), offset);
        noise.checkOperations(backEnds);
    }

    /** Few changes get past the first pointer more often than many do. */
    private static void damage(MemorySegment segment, Dice dice) {
        int size = (int) segment.byteSize();
        int manner = dice.between(0, 9);
        for (int left = manner < 7 ? dice.between(1, 3) : size; left > 0; left--) {
            int at = manner < 7 ? dice.between(Math.min(Long.BYTES, size - 1), size - 1) : left - 1;
            int flipped = segment.get(JAVA_BYTE, at) ^ (1 << dice.between(0, 7));
            segment.set(JAVA_BYTE, at, (byte) (manner < 5 ? flipped : manner == 9 ? 0xff : dice.between(0, 255)));
        }
    }

    private void checkVerdict(Bytes bytes, long offset) {
        assertFalse(isVerified && plain.isEmpty(), "verify accepts what unpack refuses");
        Optional<Image> image = plain.flatMap(object -> subject.image(value(object)));
        assertFalse(isVerified && image.isEmpty(), "verify accepts a value that cannot be written");
        if (isVerified) {
            bytes.assertHolds(offset, image.orElseThrow(), subject.bigEndian(), 0);
        } else if (image.filter(Image::isExact).isPresent()) {
            assertThrows(
                    AssertionError.class,
                    () -> bytes.assertHolds(offset, image.orElseThrow(), subject.bigEndian(), 0),
                    "verify refuses the model's bytes");
        }
    }

    private void checkOperations(List<String> backEnds) {
        agree("accessors", () -> value(handle), this::value);
        agree("copyTo", () -> value(call(handle, "copyTo", subject.newHeap())), this::value);
        agree("write", () -> value(rewritten()), this::value);
        attempt("footprint", () -> call(handle, "footprint"));
        attempt("toString", handle::toString);
        attempt("hashCode", handle::hashCode);
        if (isVerified) {
            Object again = call(subject.handles(), "pack", subject.newHeap(), plain.orElseThrow());
            assertEquals(again, handle, "equals");
            assertEquals(again.hashCode(), handle.hashCode(), "hashCode");
        }
        Matching.matcherOf(subject).ifPresent(matcher -> {
            Value.Node row = Matching.rowWith(subject, matcher, subject.draw(subject.type()));
            if (row.parts().stream().skip(1).allMatch(part -> !(part instanceof Value.Node) || subject.holds(part))) {
                agree(
                        "the matcher",
                        () -> Matching.run(subject, matcher, row, handle),
                        object -> matcher.run(row.with(0, value(object)).withOneNaN()));
            }
            for (String backEnd : Kernels.mayConvert(subject) ? List.<String>of() : backEnds) {
                agree(
                        backEnd + " digest",
                        () -> call(Kernels.kernel(subject, backEnd), "digest", handle),
                        object -> call(subject.mirror().load(KernelText.CLASS), "digest", object));
            }
        });
    }

    /** A copy that has been written and read again, which clears its padding. */
    private Object rewritten() {
        Heap heap = subject.newHeap();
        Object copy = call(handle, "copyTo", heap);
        long offset = heap.used();
        call(copy, "write", heap, offset);
        return call(subject.handles(), "read", heap, offset);
    }

    private Value value(Object object) {
        return Mirror.read(subject.type(), object);
    }

    private void agree(String what, Supplier<Object> operation, Function<Object, Object> onRecords) {
        attempt(what, operation)
                .ifPresent(result -> plain.ifPresent(object -> assertEquals(onRecords.apply(object), result, what)));
    }

    /**
     * What follows pointers one at a time cannot know of a cycle, which {@code unpack} has then refused. And a part may be
     * one that does not {@linkplain Subject#stands stand}.
     */
    private Optional<Object> attempt(String what, Supplier<Object> operation) {
        try {
            Optional<Object> result = unlessMalformed(operation);
            assertFalse(isVerified && result.isEmpty(), what + " refuses what verify accepts");
            return result;
        } catch (Mirror.Endless | StackOverflowError e) {
            if (plain.isPresent()) {
                throw e;
            }
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            if (!subject.hasFurtherLayouts()
                    || plain.map(this::value).filter(subject::stands).isPresent()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static Optional<Object> unlessMalformed(Supplier<Object> operation) {
        try {
            return Optional.of(operation.get());
        } catch (MalformedValueException _) {
            return Optional.empty();
        }
    }
}
