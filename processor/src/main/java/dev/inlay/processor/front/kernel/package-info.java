/**
 * Reads the methods of a {@code @Kernel} class from javac's trees. javac has resolved and typed them, so this package
 * checks no types: it writes out what Java implies, and refuses what kernels do not have, at the expression itself.
 *
 * <p>Start at {@link dev.inlay.processor.front.kernel.KernelReader}. Each method's body is read in a <b>scope</b>, by one
 * reader for each kind of construct.
 */
@NullMarked
package dev.inlay.processor.front.kernel;

import org.jspecify.annotations.NullMarked;
