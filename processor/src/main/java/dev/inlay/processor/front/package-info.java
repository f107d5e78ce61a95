/**
 * Reads the user's program through the compiler's model of it. Only this package and those under it know that model.
 * Nothing but the reading of method bodies needs javac.
 *
 * <p>A reader ends in one of three ways: with its result, with a {@code Refusal}, or with {@link
 * dev.inlay.processor.front.Deferred} when a type that it needs may still be written in a later round.
 */
@NullMarked
package dev.inlay.processor.front;

import org.jspecify.annotations.NullMarked;
