/**
 * Rewrites a program into a faster one that gives the same results, makes the same stores and fails alike.
 * {@link Optimiser} shows the passes in their order. They fall into four groups:
 *
 * <ul>
 *   <li><b>Tidying</b> makes any body smaller: {@link Simplifier}, which draws on {@link Knowledge} of bits and ranges, and
 *       the passes on jumps, nesting, selections and dead code.
 *   <li><b>Fusing</b> joins tests of one word into one mask and comparison, by way of a {@link Formula}.
 *   <li>{@link IfConversion} runs a counted loop without branches. A <b>round</b> is one run of the loop's body, a <b>block</b>
 *       some rounds that are done together, and a <b>scan</b> the loop taken apart into a {@link Dataflow} and a
 *       {@link Sequel}. In Java a block is done in <b>stages</b>, small loops over buffers with a <b>lane</b> for each round.
 *   <li>{@link LongMethods} and {@link LongParameterLists} keep Java within the limits of the JVM.
 * </ul>
 *
 * <p>Each pass is tested by running random programs in an interpreter before and after it.
 */
@NullMarked
package dev.inlay.processor.optimise;

import org.jspecify.annotations.NullMarked;
