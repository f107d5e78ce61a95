/**
 * From a kernel's syntax tree to IR. Start at {@link dev.inlay.processor.lower.kernel.KernelLowering}.
 *
 * <p>A term becomes a symbolic value, so a pattern's variable or an immutable local costs nothing until it is read. Only
 * where control flow meets, and across calls, must a value be put into variables of the IR:
 *
 * <ul>
 *   <li>A <b>shape</b> is the way in which a value lies in such variables. A string has a different one for each field
 *       that it may come from.
 *   <li>An <b>instance</b> is a method with a shape for each argument. Each becomes one function, with no host operation.
 *   <li>A <b>holder</b> keeps, in one variable, values of any of the shapes that reach it. A <b>cell</b> is a holder with
 *       its variable: a mutable local, or the meeting point of a conditional's branches.
 *   <li>The <b>home</b> of a record or a sealed interface is the nearest type, itself or above it, that has a layout.
 *   <li>A <b>sink</b> is what becomes of a term's value. It is handed down into each branch, so that a call in the arm of
 *       a returned switch is still seen to be the last thing that the method does.
 * </ul>
 *
 * <p>Which shapes reach a holder, and which instances need a heap, are <b>findings</b>: the kernel is lowered again
 * until a <b>pass</b> adds none.
 */
@NullMarked
package dev.inlay.processor.lower.kernel;

import org.jspecify.annotations.NullMarked;
