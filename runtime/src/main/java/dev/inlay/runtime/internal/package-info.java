/**
 * What generated classes call. Nothing here is for programs to use by hand.
 *
 * <ul>
 *   <li>The <b>limit</b> of a heap is the offset just past the bytes in use. No pointer may lead beyond it.
 *   <li>The <b>reach</b> of a pointer is the greatest offset that its bits can hold.
 *   <li>A heap is <b>pinned</b> while native code has its address: the bytes there are not freed meanwhile.
 *   <li>A <b>scratch</b> heap is lent to a handle whose value has no place of its own in the heap that it was read from.
 * </ul>
 */
@NullMarked
package dev.inlay.runtime.internal;

import org.jspecify.annotations.NullMarked;
