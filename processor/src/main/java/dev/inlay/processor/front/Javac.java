package dev.inlay.processor.front;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Finds javac's syntax trees, also where a build tool has wrapped the processing environment. */
final class Javac {
    private static final int MOST_WRAPPERS = 4;

    private Javac() {}

    /** The trees, or null under another compiler. */
    static @Nullable Trees treesOf(ProcessingEnvironment environment) {
        ProcessingEnvironment current = environment;
        for (int i = 0; current != null && i <= MOST_WRAPPERS; i++) {
            try {
                return Trees.instance(current);
            } catch (IllegalArgumentException _) {
                current = wrappedBy(current);
            }
        }
        return null;
    }

    /** Gradle keeps the real environment in a field of its own one, and IntelliJ in a field of a proxy's handler. */
    private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper) {
        Object holder = Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
        for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())
                        && valueOf(field, holder) instanceof ProcessingEnvironment wrapped) {
                    return wrapped;
                }
            }
        }
        return null;
    }

    private static @Nullable Object valueOf(Field field, Object holder) {
        try {
            return field.trySetAccessible() ? field.get(holder) : null;
        } catch (IllegalAccessException _) {
            return null;
        }
    }
}
