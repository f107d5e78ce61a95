package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.match.Value;

/** What becomes of a term's value. It is given the value at the end of each branch that has one. */
@FunctionalInterface
interface Sink {
    Sink NOWHERE = _ -> {};

    void accept(Value value);

    /** Whether the function ends once the value is there. */
    default boolean returns() {
        return false;
    }
}
