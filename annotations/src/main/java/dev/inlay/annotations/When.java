package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An arm of a {@link Match}. The method takes the variables of the pattern that it wants, by name.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface When {
    /**
     * The values that the arm takes. A pattern is {@code _}, a variable, {@code Variant(p, ...)}, {@code Variant}, an enum constant, a literal, an inclusive range {@code 1..9}, {@code p | q}, {@code x @ p} or a pattern in parentheses. At the top level, commas separate the matched values and bind tighter than {@code |}.
     *
     * @return the pattern
     */
    String value();

    /**
     * A boolean method of the same interface that must also agree. It takes variables by name, as the arm does.
     *
     * @return the method's name; by default there is no guard
     */
    String guard() default "";
}
