package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores an array, a list or a string inline, with no pointer and no count. An array or a list must have exactly this length. A string takes this many bytes of WTF-8, filled up with zeros.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Length {
    /**
     * The length.
     *
     * @return the number of elements, or of bytes for a string
     */
    int value();
}
