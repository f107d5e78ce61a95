/**
 * The one intermediate language. Constructors, accessors, matchers, conversions and kernels all become its functions,
 * and each back end prints them.
 *
 * <p>It is typed and structured: control flow nests, and leaves a block only by {@code Break}, {@code Continue},
 * {@code Return} or {@code Fail}. An operation means what Java's does. Nothing checks implicitly: lowering puts a test
 * and a {@code Fail} before each load, index and division that could go wrong, so the optimiser sees every check and
 * both back ends fail alike. Only allocation and too deep a recursion fail on their own.
 *
 * <p><b>Host</b> operations work on Java objects. They appear only in functions that the Java back end alone prints.
 */
@NullMarked
package dev.inlay.processor.ir;

import org.jspecify.annotations.NullMarked;
