/** The C API of a library as C sees it: names, statuses and the header. */
@NullMarked
package dev.inlay.llvm.c;

import org.jspecify.annotations.NullMarked;
