/**
 * The operations on whole values with pointers. The runtime's walks keep the stack and remember what is shared; this
 * package writes the small functions that they run, out of the same matching and writing as every accessor and
 * constructor. Start at {@link dev.inlay.processor.lower.graph.GraphWalks}.
 *
 * <ul>
 *   <li>A <b>node</b> is a word that may hold pointers, a seat in one, or a plain object that is to become one. Its
 *       <b>children</b> are the nodes among its parts.
 *   <li>A <b>step</b> does one operation on one type of node. It never calls another step: it <b>reaches</b> each child,
 *       which the walk visits later.
 *   <li>A step that makes a result runs twice at a node: to <b>explore</b> it, which only reaches the children, and to
 *       <b>finish</b> it, which takes their results in the same order.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.lower.graph;

import org.jspecify.annotations.NullMarked;
