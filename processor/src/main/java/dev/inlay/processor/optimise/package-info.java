/** Rewrites a program into a faster one that gives the same results, makes the same stores and fails alike. */
@NullMarked
package dev.inlay.processor.optimise;

import org.jspecify.annotations.NullMarked;
