package dev.inlay.tests.kernel;

import dev.inlay.runtime.Heap;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a caller can see of one call, in plain values.
 *
 * @param result the result, or the class of the exception
 * @param message that of the exception; null where the JVM does not promise one
 * @param arrays what the arrays among the arguments hold afterwards
 */
record Outcome(Object result, String message, List<Object> arrays) {
    /** Calls a method with its own copy of the arguments, which are packed into {@code heap} if it wants them so. */
    static Outcome of(Method method, List<Object> arguments, Heap heap) {
        List<Object> passed = new ArrayList<>();
        int next = 0;
        for (Class<?> type : method.getParameterTypes()) {
            passed.add(type == Heap.class ? heap : Packing.pack(arguments.get(next++), type, heap));
        }
        Object result;
        String message = "";
        try {
            method.setAccessible(true);
            result = Packing.plain(method.invoke(null, passed.toArray()));
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getCause();
            result = thrown.getClass();
            // Compiled code may throw one shared exception with no trace and no message, and a failed cast names class
            // loaders.
            boolean isVague = thrown.getStackTrace().length == 0 || thrown instanceof ClassCastException;
            message = isVague ? null : String.valueOf(thrown.getMessage());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return new Outcome(
                result,
                message,
                passed.stream().filter(Packing::isArray).map(Packing::plain).toList());
    }

    Outcome comparableWith(Outcome other) {
        return other.message == null ? new Outcome(result, null, arrays) : this;
    }
}
