/** The expressions that open "Double-Ended Bit-Stealing", with an evaluator. One kernel serves three layouts. */
@NullMarked
package dev.inlay.samples.interpreter;

import org.jspecify.annotations.NullMarked;
