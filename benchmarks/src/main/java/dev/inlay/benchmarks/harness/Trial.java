package dev.inlay.benchmarks.harness;

import java.util.function.LongSupplier;

/**
 * A contender with its input built. Its memory lives as long as the JVM, which runs no other trial.
 *
 * @param work does the whole job once, and gives a checksum
 * @param bytes the size of the data, or 0 where that says nothing
 */
public record Trial(LongSupplier work, long bytes) {}
