package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Constant bits of a record or sealed interface, such as a magic number. They tell variants apart as a {@link Tag} does. Beside {@link Ptr} they lie in the word that holds the pointer.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Fixed.List.class)
public @interface Fixed {
    /**
     * Where the bits lie.
     *
     * @return pieces, written as {@link Bits#at} is
     */
    String at();

    /**
     * What the bits hold.
     *
     * @return the value, unsigned
     */
    long value();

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
        Fixed[] value();
    }
}
