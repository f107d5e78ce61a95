package dev.inlay.tests.kernel;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.PackedArray;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Passes between plain values and the handles and packed arrays of whatever layout a method wants. */
final class Packing {
    private static final ClassValue<Optional<Method>> UNPACKERS = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getName().equals("unpack"))
                    .findFirst();
        }
    };

    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

    private Packing() {}

    /** Whether a generated method takes {@code type} where the user's takes {@code plain}. */
    static boolean standsFor(Class<?> type, Class<?> plain) {
        if (PackedArray.class.isAssignableFrom(type)) {
            return plain.isArray() && standsFor(type.getEnclosingClass(), plain.getComponentType());
        }
        return unpacker(type)
                .map(unpack -> unpack.getReturnType().isAssignableFrom(plain))
                .orElse(type == plain);
    }

    static boolean isArray(Object value) {
        return value instanceof PackedArray<?> || value.getClass().isArray();
    }

    /** A value as a new {@code type}. */
    static Object pack(Object value, Class<?> type, Heap heap) {
        if (PackedArray.class.isAssignableFrom(type)) {
            return call(find(type.getEnclosingClass(), "array", List.class), null, heap, elements(value));
        }
        if (type.isArray()) {
            Object copy = Array.newInstance(type.getComponentType(), Array.getLength(value));
            System.arraycopy(value, 0, copy, 0, Array.getLength(value));
            return copy;
        }
        return unpacker(type)
                .map(unpack -> call(find(type, "pack", unpack.getReturnType()), null, heap, value))
                .orElse(value);
    }

    /** A value with no handle in it, and with lists for arrays, so that {@code equals} compares contents. */
    static Object plain(Object value) {
        return switch (value) {
            case null -> "nothing";
            case Optional<?> optional -> optional.map(Packing::plain);
            case Iterable<?> elements -> {
                List<Object> list = new ArrayList<>();
                elements.forEach(element -> list.add(plain(element)));
                yield list;
            }
            case Record record -> {
                List<Object> parts = new ArrayList<>(List.of(record.getClass().getSimpleName()));
                ACCESSORS.get(record.getClass()).forEach(accessor -> parts.add(plain(call(accessor, record))));
                yield parts;
            }
            default ->
                value.getClass().isArray()
                        ? plain(elements(value))
                        : unpacker(value.getClass())
                                .map(unpack -> plain(call(unpack, value)))
                                .orElse(value);
        };
    }

    private static List<Object> elements(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(index -> Array.get(array, index))
                .toList();
    }

    private static Optional<Method> unpacker(Class<?> type) {
        return UNPACKERS.get(type);
    }

    private static Method find(Class<?> handle, String name, Class<?> parameter) {
        try {
            return handle.getMethod(name, Heap.class, parameter);
        } catch (NoSuchMethodException e) {
            throw new AssertionError(e);
        }
    }

    private static Object call(Method method, Object receiver, Object... arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(method + " failed", e);
        }
    }
}
