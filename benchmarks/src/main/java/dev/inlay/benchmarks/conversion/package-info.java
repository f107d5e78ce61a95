/** Turns a list with one element in each block into one with two. */
@NullMarked
package dev.inlay.benchmarks.conversion;

import org.jspecify.annotations.NullMarked;
