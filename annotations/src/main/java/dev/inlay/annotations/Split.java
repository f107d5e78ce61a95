package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The places whose bits tell the variants of a sealed interface apart. Each variant gives its values there with {@link Tag}. A nested sealed interface has a {@code Tag} and a split of its own, which looks into the block if the interface has {@link Ptr}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Split {
    /**
     * The places, each written as {@link Bits#at} is.
     *
     * @return the places, in the order of a tag's values
     */
    String[] value();
}
