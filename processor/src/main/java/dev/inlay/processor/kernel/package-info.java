/**
 * The methods of a {@code @Kernel} class, as a small typed syntax tree that owes nothing to the compiler that read it.
 *
 * <ul>
 *   <li>A <b>term</b> is an expression. Its operands are evaluated from left to right, and every promotion that Java
 *       implies is written out. A boxed value is its primitive.
 *   <li>A <b>test</b> is a Java pattern or a constant label. A <b>selection</b> is a value and the cases that test it.
 *   <li>An <b>exit</b> names the end of a statement. {@code break} and {@code continue} are both jumps to one.
 * </ul>
 *
 * <p>Nothing here knows a layout: one tree serves every {@code @Kernel} on its class.
 */
@NullMarked
package dev.inlay.processor.kernel;

import org.jspecify.annotations.NullMarked;
