package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Also compiles a {@link Kernel}, {@link Layout} or {@link Match} into a native library with a C header, under {@code META-INF/native} of the class output. A kernel {@code K} gets the class {@code NativeK}, which calls it. The artifact {@code inlay-llvm-native} must be on the processor path.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface NativeLibrary {
    /**
     * The library. All declarations that give the same name share it.
     *
     * @return ASCII letters, digits, underscores and hyphens, such as {@code trees} for {@code libtrees.so} and {@code trees.h}
     */
    String value();
}
