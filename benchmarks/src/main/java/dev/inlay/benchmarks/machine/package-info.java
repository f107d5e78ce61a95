/** The sample's stack machine, counting down by a recursive function that is called again and again. */
@NullMarked
package dev.inlay.benchmarks.machine;

import org.jspecify.annotations.NullMarked;
