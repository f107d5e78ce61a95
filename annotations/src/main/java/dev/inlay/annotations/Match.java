package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the {@link When} methods of an interface {@code M} the arms of a match, and generates {@code MMatcher.match(values..., arms)}, which calls the first arm that fits. A value that no arm takes, or an arm that no value reaches, is a compile error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Match {
    /**
     * What is matched.
     *
     * @return a layout, enum or primitive for each value
     */
    Class<?>[] value();
}
