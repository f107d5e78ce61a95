/**
 * The members of a layout's generated class, as IR.
 *
 * <ul>
 *   <li>A <b>handle</b> is an instance of that class: a carrier and, unless the layout is flat, a heap.
 *   <li>A <b>view</b> is a handle whose variant is known. It has that variant's accessors.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.lower.handle;

import org.jspecify.annotations.NullMarked;
