package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Compiles the static methods of a class {@code K}, which are plain Java over records, against the records' layouts. {@code PackedK} gets each method that is not private, with handles for records, and gives the same result or throws the same exception. Repeat the annotation to compile the same source for other layouts.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Kernel.List.class)
public @interface Kernel {
    /**
     * The name of the kernel. Its classes are {@code Packed} and {@code Native} followed by this.
     *
     * @return the name; by default the annotated class's
     */
    String name() default "";

    /**
     * The layouts to use in place of their types' own.
     *
     * @return the types that carry those layouts' annotations
     */
    Class<?>[] layouts() default {};

    /** Holds repeated annotations. The compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.TYPE)
    @interface List {
        /**
         * The annotations.
         *
         * @return them in source order
         */
        Kernel[] value();
    }
}
