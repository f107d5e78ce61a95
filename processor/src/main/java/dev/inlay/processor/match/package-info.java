/**
 * The one match compiler: from patterns over source values to a shared graph of tests on memory.
 *
 * <ul>
 *   <li>A <b>place</b> is a list of bits, each from a word in a variable or from a block. Naming one reads nothing.
 *   <li>A <b>value</b> is what the compiler knows of a run-time value: that it is stored at a place, say, or that it is
 *       a certain variant made of other values.
 *   <li>To <b>open</b> a stored value is to learn its form. That turns it into the form's provenance, with a stored value
 *       for each fragment, so a pattern finds a part wherever the form has put it: the papers call this to <b>seek</b>.
 *   <li>A <b>seat</b> is a position in a form. A part that has no word of its own is known by its seat and the word
 *       around it.
 *   <li>A <b>decision</b> is a node of the graph, and a <b>key</b> is the integer that it switches on.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.match;

import org.jspecify.annotations.NullMarked;
