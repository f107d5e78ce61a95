package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which values take a form, in a layout {@linkplain Layout#of of another type}. The first form that matches is used. A form without this annotation takes the variant of its own name.
 *
 * <pre>{@code
 * @Tag(2) @Ptr @From("Cons(a, Cons(b, rest))")
 * record Two(int a, int b, Pairs rest) implements Pairs {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface From {
    /**
     * The values. The pattern's variables are the form's components.
     *
     * @return a pattern, written as {@link When#value} is
     */
    String value();
}
