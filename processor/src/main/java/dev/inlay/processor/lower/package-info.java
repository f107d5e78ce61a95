/**
 * From layouts and symbolic values to IR. Start at {@link dev.inlay.processor.lower.Lowering}; the packages below this
 * one use it to make handles, matchers, kernels and the C API.
 *
 * <ul>
 *   <li>To <b>rebuild</b> a value is to give it a word of a layout when it has none there: its form is chosen by matching
 *       it against the provenances, and each fragment is then written, or rebuilt in turn.
 *   <li>A <b>slot</b> is a type, an encoding and a width that some value is to be written in.
 *   <li>A <b>carrier</b> is how a variable or a handle holds a value of a layout between two operations.
 *   <li>A <b>face</b> is how users see a component: as a handle, or as a plain Java value.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.lower;

import org.jspecify.annotations.NullMarked;
