/**
 * Inlay beside its peers. A <b>workload</b> is one job at three sizes, a <b>contender</b> is one way to do it, and a
 * <b>trial</b> is a contender that is ready to run at one size. All contenders of a workload must give the same result.
 */
@NullMarked
package dev.inlay.benchmarks;

import org.jspecify.annotations.NullMarked;
