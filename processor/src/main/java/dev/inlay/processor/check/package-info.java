/**
 * Proves that a layout can hold its type. There is one checker, and it sees only the model, so explicit, reshaped and
 * automatic layouts all meet the same checks:
 *
 * <ul>
 *   <li>{@code Finiteness}: no word contains itself, and some value of the type ends.
 *   <li>{@code Pieces}: what a form stores lies inside its word or block, and no bit is taken twice.
 *   <li>{@code Encodings}: each fragment has a width that its encoding can use.
 *   <li>{@code Agreement}: every value has a form, every form has a value, and no part is lost.
 *   <li>{@code Distinction}: no bits read as two forms, and what a constructor writes reads back as its form.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.check;

import org.jspecify.annotations.NullMarked;
