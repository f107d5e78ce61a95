/**
 * Where packed values live.
 *
 * <ul>
 *   <li>A <b>heap</b> is a run of bytes, and a pointer is an offset into it.
 *   <li>A <b>block</b> is what a pointer leads to. It never changes once it is built.
 *   <li>A <b>handle</b> is an object of a generated class: the bits of one value, and the heap that they point into.
 * </ul>
 */
@NullMarked
package dev.inlay.runtime;

import org.jspecify.annotations.NullMarked;
