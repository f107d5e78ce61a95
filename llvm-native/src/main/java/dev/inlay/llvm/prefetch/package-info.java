/**
 * Adds code that brings blocks into the cache before the program needs them. It changes no result, and cannot fail. Start at
 * {@link dev.inlay.llvm.prefetch.Prefetching}.
 *
 * <ul>
 *   <li>The <b>children</b> of a block are those that recursive calls will read through its pointers.
 *   <li>A <b>search</b> is a loop or a recursion in which each <b>step</b> loads the pointer for the next.
 *   <li>A <b>rehearsal</b> is a copy of statements that has no effect, and is safe whatever its variables hold.
 *   <li>A <b>scout</b> rehearses the searches of a loop's next rounds side by side, each in a <b>lane</b>.
 * </ul>
 */
@NullMarked
package dev.inlay.llvm.prefetch;

import org.jspecify.annotations.NullMarked;
