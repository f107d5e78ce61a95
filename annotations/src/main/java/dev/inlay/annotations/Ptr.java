package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts data behind a pointer. On a variant or a sealed interface, the word points to a block that holds the components. On a component, its slot points to a block that holds its value; the slot has 64 bits, or lies where {@link Bits#at} says.
 *
 * <p>A pointer is an offset into a heap, and never 0. The bits of the word or slot that it leaves free may hold tags and {@linkplain Bits#stolen stolen} components.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT})
public @interface Ptr {
    /**
     * The bits of the word or slot that hold the offset divided by {@link #align}.
     *
     * @return pieces, written as {@link Bits#at} is; by default all but the log2(align) least significant bits
     */
    String at() default "";

    /**
     * The alignment of the block, whose size is rounded up to it.
     *
     * @return a power of two up to 4096, in bytes
     */
    int align() default 8;

    /**
     * Whether a machine address stands for the offset, so that C can follow the pointer. The heap must be one that cannot move. Reads are still checked against its bounds.
     *
     * @return whether the pointer is an address
     */
    boolean absolute() default false;
}
