/**
 * Where the elements of a {@code PackedT.Array} lie, for handles and kernels alike. These bytes are stored in files, so they
 * never change; {@code docs/arrays.md} specifies them. Start at {@link dev.inlay.processor.lower.array.Table}.
 *
 * <ul>
 *   <li>A <b>table</b> is the one run of bytes that holds all the elements. Where an element lies in it depends only on its
 *       index and on the length.
 *   <li>An <b>arrangement</b> is the rule for that. Its <b>stride</b> is the number of bits that each element adds.
 *   <li>A <b>column</b> holds one range of the word, in a <b>cell</b> of whole bytes for each element.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.lower.array;

import org.jspecify.annotations.NullMarked;
