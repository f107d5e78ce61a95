/**
 * The native back end. Each unit is printed as LLVM IR and compiled to an object of its own for each platform; the objects
 * of all members are then linked. A <b>product</b> is a file that LLVM makes, and the <b>ledger</b> keeps the products for
 * the next compilation.
 */
@NullMarked
package dev.inlay.llvm;

import org.jspecify.annotations.NullMarked;
