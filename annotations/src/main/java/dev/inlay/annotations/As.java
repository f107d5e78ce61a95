package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Picks one of a type's layouts for a component, or for a parameter, local variable or result of a {@link Kernel}. On an array, a list or an {@code Optional} it picks that of the elements.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER, ElementType.LOCAL_VARIABLE, ElementType.METHOD})
public @interface As {
    /**
     * The layout.
     *
     * @return the type that carries its {@link Layout} annotation
     */
    Class<?> value();
}
