/** What workloads are made of. */
@NullMarked
package dev.inlay.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
