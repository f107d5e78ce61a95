package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a record, sealed interface or enum {@code T} a layout in memory, and generates its handle class {@code PackedT}.
 *
 * <p>With {@link #bits} the layout is <em>explicit</em>: a value is an integer of that many bits, the <em>word</em>, and {@link Split}, {@link Tag}, {@link Fixed}, {@link Bits} and {@link Ptr} say what lies where. Without it the layout is <em>automatic</em>, and the {@link #strategy} decides.
 *
 * <pre>{@code
 * @Layout(bits = 16)
 * record Pixel(@Bits(5) int blue, @Bits(6) int green, @Bits(5) int red) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Layout {
    /**
     * The width of the word of an explicit layout. Leave it out for an automatic one.
     *
     * @return the width in bits
     */
    int bits() default -1;

    /**
     * The name of the layout. Its handle class is {@code Packed} followed by this.
     *
     * @return the name; by default the annotated type's, with {@code A_B} for a nested {@code A.B}
     */
    String name() default "";

    /**
     * Makes this a further layout of another type. The annotated type's records are then the forms in memory (see {@link From}); for an automatic layout, annotate an empty interface.
     *
     * @return the type whose values the layout holds; by default the annotated type
     */
    Class<?> of() default void.class;

    /**
     * Other layouts of the same type. For each layout {@code A}, the handle class gets {@code from(heap, PackedA)} and {@code toPackedA(heap)}, which convert from memory to memory.
     *
     * @return the types that carry those layouts' annotations
     */
    Class<?>[] converts() default {};

    /**
     * The byte order of the word and of its blocks, in an explicit layout or one of {@code COMPACT} or {@code DENSE}.
     *
     * @return the byte order
     */
    Endian endian() default Endian.LITTLE;

    /**
     * Which end of the word and of its blocks is bit 0, in an explicit layout.
     *
     * @return the bit order
     */
    BitOrder bitOrder() default BitOrder.LSB_FIRST;

    /**
     * The rule that makes an automatic layout.
     *
     * @return the strategy
     */
    Strategy strategy() default Strategy.COMPACT;

    /**
     * The width of a pointer in an automatic layout.
     *
     * @return 64 or 32
     */
    int pointerBits() default 64;

    /**
     * How the elements of this layout's {@code Array} lie. Lists and arrays that are components are not affected.
     *
     * @return the arrangement
     */
    ArrayLayout arrays() default ArrayLayout.ROWS;
}
