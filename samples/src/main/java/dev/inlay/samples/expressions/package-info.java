/**
 * Sums whose numbers lie in their parent's block, and an evaluator that does not know it. After Baudon, Radanne and
 * Gonnord, "Compiling Morphisms of Algebraic Data Types", Fig. 5.
 */
@NullMarked
package dev.inlay.samples.expressions;

import org.jspecify.annotations.NullMarked;
