package dev.inlay.tests.property.check;

import static dev.inlay.tests.property.check.Reflection.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.runtime.Heap;
import dev.inlay.tests.property.draw.Dice;
import dev.inlay.tests.property.draw.ValueDraw;
import dev.inlay.tests.property.draw.World;
import dev.inlay.tests.property.model.Bytes;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Encoder;
import dev.inlay.tests.property.model.Image;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Order;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Value;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A declared layout of a compiled world, on trial with one value. Closing it closes the heaps that it has made. */
record Subject(World world, Layout layout, Mirror mirror, Encoder encoder, Dice dice, List<AutoCloseable> opened) {
    /** Nothing suitable has been drawn, so this round tries nothing. */
    static final class NoValue extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Padding must be zeros in every block. */
    static final int CLEAN = Integer.MAX_VALUE;

    private static final int CAPACITY = 1 << 19;
    private static final int ATTEMPTS = 20;
    private static final int PAGE = 4096;

    Subject(World world, Layout layout, Mirror mirror, Encoder encoder, Dice dice) {
        this(world, layout, mirror, encoder, dice, new ArrayList<>());
    }

    /** The same trial with another layout. */
    Subject as(Layout other) {
        return new Subject(world, other, mirror, encoder, dice, opened);
    }

    Data type() {
        return layout.type();
    }

    Class<?> handles() {
        return mirror.load("Packed" + layout.name());
    }

    boolean bigEndian() {
        return layout.orderIn(Order.PLAIN).bigEndian();
    }

    /** A value that may be one that does not fit; but if it does, its parts {@linkplain #partsStand stand}. */
    Value draw(Type type) {
        return Stream.generate(() -> new ValueDraw(dice, dice.percent(25) ? 10 : 0).of(type))
                .limit(ATTEMPTS)
                .filter(value -> !hasFurtherLayouts() || partsStand(value) || (type.equals(type()) && !holds(value)))
                .findFirst()
                .orElseThrow(NoValue::new);
    }

    boolean hasFurtherLayouts() {
        return world.layoutsOf(type()).size() > 1;
    }

    /**
     * Whether each part of a value fits each layout of its type. A form can inline a part that does not, and whatever
     * needs that part by itself, as an accessor or a kernel's call may, is then right to refuse.
     */
    boolean partsStand(Value value) {
        return switch (value) {
            case Value.Items(var items) -> items.stream().allMatch(this::stands);
            case Value.Node node -> node.parts().stream().allMatch(this::stands);
            case Value.Scalar _, Value.Constant _, Value.Text _ -> true;
        };
    }

    /** The same, for the value too. */
    boolean stands(Value value) {
        return partsStand(value)
                && (!(value instanceof Value.Node node)
                        || world.layoutsOf(node.variant().owner()).stream().allMatch(each -> as(each).holds(node)));
    }

    Optional<Image> image(Value value) {
        return encoder.encode(layout, value);
    }

    boolean holds(Value value) {
        return image(value).isPresent();
    }

    Heap newHeap() {
        Heap heap = world.isAbsolute() || dice.percent(10) ? Heap.create(CAPACITY) : Heap.create();
        opened.add(heap);
        return heap;
    }

    /** Memory for the model to write to, with room for an image. */
    @SuppressWarnings("MustBeClosedChecker") // The caller closes it.
    Bytes newMemory(Image image) {
        Arena arena = Arena.ofConfined();
        opened.add(arena);
        return new Bytes(arena.allocate(image.room() + PAGE, PAGE).fill((byte) 0xff));
    }

    Object pack(Heap heap, Value value) {
        return call(handles(), "pack", heap, mirror.plain(type(), value));
    }

    /** The handle of a value that fits: read from the model's bytes if it knows them, and else packed. */
    Object given(Value value) {
        Image image = image(value).orElseThrow();
        if (!image.isExact()) {
            return pack(newHeap(), value);
        }
        Bytes memory = newMemory(image);
        long offset = memory.add(image, bigEndian(), dice.random());
        return read(memory.taken(), offset);
    }

    Object read(MemorySegment segment, long offset) {
        return call(handles(), "read", Heap.wrap(segment), offset);
    }

    /**
     * Something that builds {@code value} in {@code heap} must give the model's bits; or, if the model finds that it does
     * not fit, refuse and write nothing.
     *
     * @param cleanLevels as for {@link Bytes#assertHolds}
     */
    Optional<Object> assertBuilds(Value value, Heap heap, int cleanLevels, Supplier<Object> build) {
        Image image = image(value).orElse(null);
        if (image == null) {
            long before = heap.used();
            assertThrows(IllegalArgumentException.class, build::get, () -> layout + " cannot hold " + value);
            assertEquals(before, heap.used(), "the heap after a refusal");
            return Optional.empty();
        }
        Object handle = build.get();
        long offset = heap.used() + dice.between(0, 7);
        call(handle, "write", heap, offset);
        new Bytes(heap.segment()).assertHolds(offset, image, bigEndian(), cleanLevels);
        assertIs(value, handle);
        return Optional.of(handle);
    }

    /** A handle must give a value, both through its accessors and unpacked. */
    void assertIs(Value value, Object handle) {
        assertSame(value, Mirror.read(type(), handle), "accessors");
        assertSame(value, Mirror.read(type(), call(handle, "unpack")), "unpack");
    }

    /** A NaN may lose its payload only where the model stores it so. */
    private void assertSame(Value expected, Value actual, String how) {
        assertEquals(expected.withOneNaN(), actual.withOneNaN(), how);
        if (!expected.equals(actual)) {
            assertEquals(image(expected), image(actual), how + ": the bits of a NaN");
        }
    }

    void close() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }
}
