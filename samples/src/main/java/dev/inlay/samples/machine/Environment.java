package dev.inlay.samples.machine;

import dev.inlay.annotations.Layout;

/** The variables in scope, the innermost first. */
@Layout
public sealed interface Environment {
    /** No variable. */
    record Outermost() implements Environment {}

    /** One more variable. */
    record Binding(Value value, Environment outer) implements Environment {}
}
