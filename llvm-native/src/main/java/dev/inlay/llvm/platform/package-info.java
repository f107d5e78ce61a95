/** The machines that libraries are compiled for. */
@NullMarked
package dev.inlay.llvm.platform;

import org.jspecify.annotations.NullMarked;
