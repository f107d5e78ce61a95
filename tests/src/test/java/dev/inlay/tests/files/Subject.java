package dev.inlay.tests.files;

import dev.inlay.runtime.Heap;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One of the layouts in {@code fixtures/files/}, reached by reflection since they are compiled when the tests run.
 *
 * @param values some plain values of its type
 * @param source the class whose {@code digest} is the source of its kernels
 */
record Subject(String name, Class<?> handle, Class<?> array, List<?> values, Class<?> source, List<Class<?>> kernels) {
    private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return new HashMap<>();
        }
    };

    /** All of them. A fuzzer's input picks one by its index, so new ones go to the end. */
    static List<Subject> all(ClassLoader loader) {
        return Stream.of(
                        "Doc DOCS Docs",
                        "Narrow DOCS Docs",
                        "Boxed DOCS Docs",
                        "Ocaml DOCS Docs",
                        "Rust DOCS Docs",
                        "Struct DOCS Docs",
                        "DoubleEnded DOCS Docs",
                        "Move MOVES Moves",
                        "Packet PACKETS Packets",
                        "Ints LISTS Lists",
                        "Runs LISTS Lists")
                .map(line -> load(loader, line.split(" ", -1)))
                .toList();
    }

    private static Subject load(ClassLoader loader, String[] names) {
        try {
            var values = loader.loadClass("saved.Values").getDeclaredField(names[1]);
            values.setAccessible(true);
            return new Subject(
                    names[0],
                    loader.loadClass("saved.Packed" + names[0]),
                    loader.loadClass("saved.Packed" + names[0] + "$Array"),
                    (List<?>) values.get(null),
                    loader.loadClass("saved." + names[2]),
                    List.of(
                            loader.loadClass("saved.PackedOn" + names[0]),
                            loader.loadClass("saved.NativeOn" + names[0])));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(names[0], e);
        }
    }

    /** The size of a word. */
    int bytes() {
        try {
            var field = handle.getField("BYTES");
            field.setAccessible(true);
            return field.getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    Object pack(Heap heap, Object plain) {
        return call(handle, "pack", heap, plain);
    }

    /** The file of the first value, or of the array of them all. */
    byte[] sample(boolean isArray) {
        try (Heap heap = Heap.create()) {
            return toBytes(isArray ? call(handle, "array", heap, values) : pack(heap, values.getFirst()));
        }
    }

    Object fromBytes(boolean isArray, byte[] file) {
        return call(isArray ? array : handle, "fromBytes", (Object) file);
    }

    static byte[] toBytes(Object packed) {
        return (byte[]) call(packed, "toBytes");
    }

    /** Calls a method of an object, or a static one of a class, and throws what that throws. */
    static Object call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> owner ? owner : target.getClass();
        Method method = METHODS.get(type)
                .computeIfAbsent(
                        name + arguments.length,
                        _ -> Arrays.stream(type.getDeclaredMethods())
                                .filter(each -> each.getName().equals(name) && takes(each, arguments))
                                .findFirst()
                                .orElseThrow(() -> new LinkageError(type + " has no method " + name)));
        return invoke(method, target, arguments);
    }

    private static boolean takes(Method method, Object[] arguments) {
        Class<?>[] parameters = method.getParameterTypes();
        boolean takes = parameters.length == arguments.length;
        for (int i = 0; takes && i < parameters.length; i++) {
            takes = parameters[i].isPrimitive() || parameters[i].isInstance(arguments[i]);
        }
        return takes;
    }

    static Object invoke(Method method, Object target, Object... arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new AssertionError(method + " failed", e.getCause());
        } catch (IllegalAccessException e) {
            throw new LinkageError(method.toString(), e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
