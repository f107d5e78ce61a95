/** Adds up the value of all purchases among trades, which reads three of their five components. */
@NullMarked
package dev.inlay.benchmarks.columns;

import org.jspecify.annotations.NullMarked;
