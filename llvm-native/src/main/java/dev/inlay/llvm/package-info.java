/**
 * The native back end. Each unit is printed as LLVM IR and compiled to an object of its own for each platform; the objects
 * of all members are then linked. The <b>ledger</b> keeps them in the class output for the next compilation.
 */
@NullMarked
package dev.inlay.llvm;

import org.jspecify.annotations.NullMarked;
