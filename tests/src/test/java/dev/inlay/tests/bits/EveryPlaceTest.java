package dev.inlay.tests.bits;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inlay.runtime.Heap;
import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A field of every width from 1 to 64, at every start from 0 to 63. One layout has a field of each width in a lane of 128
 * bits, all at one start. Its word is read as a whole, and its block field by field; the widest field ends the block.
 *
 * <p>A plain run tries two starts, and {@code -DeveryStart=true} all, each in both byte orders.
 */
class EveryPlaceTest {
    private static final int LANE = 128;

    private record Shape(int start, boolean bigEndian, boolean isBoxed) {
        String name() {
            return (bigEndian ? "big" : "little") + (isBoxed ? "Block" : "Word") + start;
        }

        int low(int width) {
            return (width - 1) * LANE + start;
        }

        int bytes() {
            return Math.ceilDiv(low(Long.SIZE) + Long.SIZE, Byte.SIZE);
        }

        boolean isSigned(int width) {
            return width == Long.SIZE || (width + start) % 2 == 0;
        }

        Source source() {
            String header = "@Layout(bits = %d, endian = Endian.%s) %s record Lanes("
                    .formatted(
                            isBoxed ? Byte.SIZE : bytes() * Byte.SIZE,
                            bigEndian ? "BIG" : "LITTLE",
                            isBoxed ? "@Ptr(align = 1)" : "");
            return Source.inPackage(
                    name(),
                    widths().mapToObj(width -> "@Bits(at = \"%d:%d\", signed = %s) long w%d"
                                    .formatted(low(width) + width - 1, low(width), isSigned(width), width))
                            .collect(joining(",\n", header, ") {}")));
        }
    }

    @TestFactory
    Stream<DynamicTest> fields() {
        List<Shape> shapes = Boolean.getBoolean("everyStart")
                ? IntStream.range(0, 4 * Long.SIZE)
                        .mapToObj(i -> new Shape(i / 4, i % 2 == 0, i % 4 < 2))
                        .toList()
                : List.of(new Shape(61, true, true), new Shape(7, false, true));
        return shapes.stream().map(shape -> dynamicTest(shape.name(), () -> check(shape)));
    }

    private static void check(Shape shape) throws ReflectiveOperationException {
        Build build = Javac.strict().compile(shape.source());
        Class<?> handles = build.load(shape.name() + ".PackedLanes");
        Random random = new Random(shape.start());
        for (int round = 0; round < 8; round++) {
            BigInteger bits = round == 0 ? BigInteger.ONE.negate() : new BigInteger(shape.bytes() * Byte.SIZE, random);
            BigInteger used = widths().mapToObj(width -> mask(width).shiftLeft(shape.low(width)))
                    .reduce(BigInteger.ZERO, BigInteger::or);
            // Byte 0 points to byte 1, where the bits lie.
            byte[] memory = new byte[1 + shape.bytes()];
            memory[0] = 1;
            System.arraycopy(bytes(shape, bits), 0, memory, 1, shape.bytes());
            Object handle =
                    call(handles, "read", null, Heap.wrap(MemorySegment.ofArray(memory)), shape.isBoxed() ? 0L : 1L);
            for (int width = 1; width <= Long.SIZE; width++) {
                long field = bits.shiftRight(shape.low(width)).and(mask(width)).longValue();
                assertEquals(
                        shape.isSigned(width) ? field << -width >> -width : field,
                        call(handles, "w" + width, handle),
                        "width " + width);
            }
            try (Heap heap = Heap.create()) {
                Object packed = call(handles, "pack", null, heap, call(handles, "unpack", handle));
                long offset = shape.isBoxed() ? (long) call(handles, "bits", packed) : heap.used();
                call(handles, "write", packed, heap, heap.used());
                assertEquals(
                        new BigInteger(bytes(shape, bits.and(used))),
                        new BigInteger(
                                heap.segment().asSlice(offset, shape.bytes()).toArray(ValueLayout.JAVA_BYTE)));
            }
        }
    }

    private static IntStream widths() {
        return IntStream.rangeClosed(1, Long.SIZE);
    }

    private static BigInteger mask(int width) {
        return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    }

    private static byte[] bytes(Shape shape, BigInteger bits) {
        byte[] bytes = new byte[shape.bytes()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[shape.bigEndian() ? bytes.length - 1 - i : i] =
                    bits.shiftRight(i * Byte.SIZE).byteValue();
        }
        return bytes;
    }

    private static Object call(Class<?> type, String name, Object target, Object... arguments)
            throws ReflectiveOperationException {
        Method method = Stream.of(type.getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        return method.invoke(target, arguments);
    }
}
