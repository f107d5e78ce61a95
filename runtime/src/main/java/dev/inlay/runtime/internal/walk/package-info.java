/**
 * The operations on whole values with pointers. Generated code knows the bits, and this package knows the order: it
 * keeps the stack, remembers what is shared, and finds cycles. Start at {@link dev.inlay.runtime.internal.walk.Graphs}.
 *
 * <ul>
 *   <li>A <b>node</b> is a word that may hold pointers, or a plain object that is to become one.
 *   <li>A <b>step</b> is generated code that does one operation on one kind of node. It never calls another step: it
 *       <b>reaches</b> the node's children, each with the step for it.
 *   <li>A <b>walk</b> runs steps, and is all that they can talk to.
 *   <li>To <b>explore</b> a node is to learn its children. To <b>finish</b> it is to make its result from theirs.
 * </ul>
 */
@NullMarked
package dev.inlay.runtime.internal.walk;

import org.jspecify.annotations.NullMarked;
