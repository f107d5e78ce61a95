package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The width or the place of a component, and how its value turns into bits: they hold {@code (value >> shift) + bias}. A value that does not fit is refused at run time, never cut.
 *
 * <p>Components without {@link #at} follow one another in declaration order in the lowest free bits. In an automatic layout the strategy picks the place, and this annotation only narrows.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Bits {
    /**
     * The width. Beside {@link Length} the elements share it equally. On an array, a list or a string without one it is that of the pointer's slot, and otherwise beside {@link Ptr} that of the target.
     *
     * @return the width in bits; by default that of the pieces, or else the type's natural width
     */
    int value() default -1;

    /**
     * The pieces, most significant first, such as {@code "31:25, 11:7"}. A range includes both ends, and either may come first; {@code "7"} is one bit. Beside {@link Ptr} they are the pointer's slot.
     *
     * @return ranges separated by commas
     */
    String at() default "";

    /**
     * Whether the bits are in two's complement. An integer as wide as its Java type keeps that type's sign anyway.
     *
     * @return whether negative values fit
     */
    boolean signed() default false;

    /**
     * How many low bits of the value are zero and not stored.
     *
     * @return the number of bits
     */
    int shift() default 0;

    /**
     * What is added after the shift. An integer must then fit; the raw bits of a floating value wrap.
     *
     * @return the addend
     */
    long bias() default 0;

    /**
     * Whether the component lies in the word that holds its variant's pointer, and not in the block.
     *
     * @return whether its bits are stolen from the pointer
     */
    boolean stolen() default false;
}
