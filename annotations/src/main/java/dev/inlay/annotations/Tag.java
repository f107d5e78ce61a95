package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a variant or a nested sealed interface, its values at the places of the enclosing {@link Split}. On an enum constant, its code, which is otherwise its ordinal.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Tag {
    /**
     * The values. A list that is shorter than the split leaves the later places free.
     *
     * @return one value for each place
     */
    long[] value() default {};

    /**
     * Whether the variant takes the bits that no sibling's {@code Tag} and {@link Fixed} match. Its components may then cover the split's places, and a value that would read back as a sibling is refused. Where zeros in its unused bits would always be a sibling's tag, it is written with the least free one.
     *
     * @return whether this is the variant for all other bits
     */
    boolean otherwise() default false;
}
