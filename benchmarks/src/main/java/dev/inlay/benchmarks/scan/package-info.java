/** Counts the RISC-V instructions that could be compressed. */
@NullMarked
package dev.inlay.benchmarks.scan;

import org.jspecify.annotations.NullMarked;
