/**
 * What a user's types are, and where their bits go. Explicit, reshaped and automatic layouts all become this.
 *
 * <ul>
 *   <li>A <b>layout</b> holds the values of one type in a <b>word</b> of a fixed number of bits. It is a list of forms.
 *   <li>A <b>form</b> is one way in which a value lies in memory. Its <b>provenance</b> is the pattern that says which
 *       values take it; its <b>conditions</b> say which bits read as it.
 *   <li>A <b>fragment</b> is a variable of the provenance, with the spot where it lies and its encoding there.
 *   <li>A <b>block</b> is a run of bytes in a heap that a form points to. A layout with none is <b>flat</b>.
 *   <li>A <b>spot</b> is some bits of the word or of a block.
 * </ul>
 *
 * <p>The word and each block are integers, and bit 0 is always the least significant: a user's bit order is gone by
 * now. A layout's byte order says how these integers lie in bytes.
 */
@NullMarked
package dev.inlay.processor.model;

import org.jspecify.annotations.NullMarked;
