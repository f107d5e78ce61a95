package dev.inlay.tests.property.check;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls by name. What the callee throws comes out as it is. */
final class Reflection {
    private static final ClassValue<Map<String, List<Method>>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
                    .filter(method -> method.trySetAccessible())
                    .collect(Collectors.groupingBy(Method::getName));
        }
    };

    private interface Action {
        Object run() throws ReflectiveOperationException;
    }

    private Reflection() {}

    /** Calls a method of an object, or a static one of a class. */
    static Object call(Object target, String name, Object... arguments) {
        Method method = methods(target, name).stream()
                .filter(candidate -> accepts(candidate, arguments))
                .findFirst()
                .orElseThrow(() -> new AssertionError("nothing takes " + name + Arrays.toString(arguments)));
        return run(() -> method.invoke(target, arguments));
    }

    /** The method of some name with so many parameters. */
    static Method method(Object target, String name, int parameters) {
        return methods(target, name).stream()
                .filter(method -> method.getParameterCount() == parameters)
                .findFirst()
                .orElseThrow();
    }

    static Object construct(Class<?> record, Object... arguments) {
        Constructor<?> constructor = record.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return run(() -> constructor.newInstance(arguments));
    }

    private static List<Method> methods(Object target, String name) {
        return METHODS.get(target instanceof Class<?> type ? type : target.getClass())
                .getOrDefault(name, List.of());
    }

    private static boolean accepts(Executable method, Object[] arguments) {
        MethodType boxed =
                MethodType.methodType(void.class, method.getParameterTypes()).wrap();
        return boxed.parameterCount() == arguments.length
                && IntStream.range(0, arguments.length)
                        .allMatch(i ->
                                arguments[i] == null || boxed.parameterType(i).isInstance(arguments[i]));
    }

    private static Object run(Action action) {
        try {
            return action.run();
        } catch (ReflectiveOperationException e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            if (cause instanceof Error error) {
                throw error;
            }
            if (cause instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new AssertionError(cause);
        }
    }
}
