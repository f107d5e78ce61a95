/**
 * Prints a native unit as one module of textual LLVM IR. Start at {@link dev.inlay.llvm.print.ModulePrinter}.
 *
 * <p>The text means what the Java does for all inputs, so it uses no instruction where that could give poison. It also
 * calls no library: what LLVM expects of one is in the {@code .ll} files beside these classes.
 *
 * <ul>
 *   <li>The <b>call</b> is the state of one entry from Java or C. Every function gets its address first.
 *   <li>A <b>span</b> describes a heap or an array of primitives. Both are passed as the address of one.
 *   <li>A function returns, beside its result, whether it has <b>failed</b>. The call then says why.
 *   <li>A wide value is the address of its words. A function that returns one is given the place for it.
 *   <li>A <b>version</b> of a function is its code for one level of the instruction set.
 *   <li>A <b>base case</b> is a path through a recursive function that reads no memory and makes no call.
 *   <li>A <b>fold</b> is a recursive function whose calls can be made in any order.
 * </ul>
 */
@NullMarked
package dev.inlay.llvm.print;

import org.jspecify.annotations.NullMarked;
