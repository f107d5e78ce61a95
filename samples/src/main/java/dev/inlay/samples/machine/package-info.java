/**
 * A stack machine for a small functional language. Its fourteen rules are the benchmark of Luc Maranget's "Compiling
 * pattern matching to good decision trees", and one matcher picks among them.
 *
 * <p>The machine has four registers: an <b>accumulator</b> with the latest value, a <b>stack</b>, an <b>environment</b> with
 * the values of the variables in scope, and the <b>code</b> that is left to run.
 */
@NullMarked
package dev.inlay.samples.machine;

import org.jspecify.annotations.NullMarked;
