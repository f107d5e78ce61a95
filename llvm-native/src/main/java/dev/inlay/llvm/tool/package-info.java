/**
 * Runs LLVM and its linker. A fatal error in LLVM ends its process, so the compiler's own never loads it: a <b>job</b> is
 * a folder of files and a list of steps, which a <b>worker</b> in another JVM carries out.
 */
@NullMarked
package dev.inlay.llvm.tool;

import org.jspecify.annotations.NullMarked;
