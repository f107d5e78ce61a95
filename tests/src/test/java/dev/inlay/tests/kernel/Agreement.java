package dev.inlay.tests.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.inlay.runtime.Heap;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Holds a kernel to its specification: each exported method must do on packed values, in Java and in native code, what it
 * does on records. That is, give the same result or throw the same exception, and leave the same in its arrays.
 */
public final class Agreement {
    private final Class<?> kernel;
    private final List<Class<?>> backEnds;
    private final Samples samples = new Samples();
    private int calls = 400;

    private Agreement(Class<?> kernel, String... names) {
        this.kernel = kernel;
        this.backEnds = Arrays.stream(names).<Class<?>>map(this::generated).toList();
    }

    public static Agreement of(Class<?> kernel) {
        return of(kernel, kernel.getSimpleName());
    }

    /** For the {@code @Kernel} with a name of its own. */
    public static Agreement of(Class<?> kernel, String name) {
        return new Agreement(kernel, "Packed" + name, "Native" + name);
    }

    /** For a kernel with no native library. */
    public static Agreement inJava(Class<?> kernel) {
        return new Agreement(kernel, "Packed" + kernel.getSimpleName());
    }

    /** Adds values to try, for each parameter that they fit. Primitives, enums and arrays need none. */
    public Agreement with(Object... values) {
        samples.add(List.of(values));
        return this;
    }

    /** Sets how often each method is called. */
    public Agreement calls(int count) {
        calls = count;
        return this;
    }

    /** Lets some arrays have almost so many elements. */
    public Agreement arraysBelow(int length) {
        samples.arraysBelow(length);
        return this;
    }

    /** Checks every exported method. */
    public void check() {
        List<Method> methods = methods();
        assertFalse(methods.isEmpty(), "the kernel exports nothing");
        methods.forEach(this::check);
    }

    /** The exported methods, in an order that is the same on every run. */
    List<Method> methods() {
        return Arrays.stream(kernel.getDeclaredMethods())
                .filter(method ->
                        Modifier.isStatic(method.getModifiers()) && !Modifier.isPrivate(method.getModifiers()))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    void check(String name) {
        check(methods().stream()
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow());
    }

    void check(Method method) {
        Random random = new Random(method.getName().hashCode());
        List<Method> rivals =
                backEnds.stream().map(each -> counterpart(each, method)).toList();
        for (List<Object> arguments : samples.argumentLists(method.getParameterTypes(), calls, random)) {
            Outcome expected = Outcome.of(method, arguments, null);
            for (Method rival : rivals) {
                try (Heap heap = Heap.create()) {
                    assertEquals(
                            expected,
                            Outcome.of(rival, arguments, heap).comparableWith(expected),
                            () -> rival.getDeclaringClass().getSimpleName() + "." + method.getName()
                                    + Arrays.deepToString(arguments.toArray()));
                }
            }
        }
    }

    private static Method counterpart(Class<?> backEnd, Method method) {
        List<Class<?>> wanted = List.of(method.getParameterTypes());
        List<Method> found = new ArrayList<>();
        for (Method each : backEnd.getMethods()) {
            List<Class<?>> types = Arrays.stream(each.getParameterTypes())
                    .filter(type -> type != Heap.class)
                    .toList();
            if (each.getName().equals(method.getName())
                    && types.size() == wanted.size()
                    && IntStream.range(0, types.size()).allMatch(i -> Packing.standsFor(types.get(i), wanted.get(i)))) {
                found.add(each);
            }
        }
        assertEquals(1, found.size(), () -> "the methods of " + backEnd + " for " + method + ": " + found);
        return found.getFirst();
    }

    private Class<?> generated(String name) {
        try {
            return Class.forName(kernel.getPackageName() + "." + name, true, kernel.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(name + " was not generated", e);
        }
    }
}
