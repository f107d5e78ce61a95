package dev.inlay.benchmarks.measure;

import dev.inlay.annotations.Layout;

/** A tree with a reading in each node. */
@Layout
sealed interface Log {
    /** A flat record of 48 bytes. */
    @Layout
    record Reading(long time, long sensor, double x, double y, double z, double error) {}

    record Gap() implements Log {}

    record Span(Reading reading, Log before, Log after) implements Log {}
}
