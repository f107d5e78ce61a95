package dev.inlay.samples.machine;

import dev.inlay.annotations.Layout;

/** What the machine has put aside. */
@Layout
public sealed interface Stack {
    /** Nothing. */
    record Bottom() implements Stack {}

    /** One more item. */
    record On(Item top, Stack below) implements Stack {}

    /** The content of one register. */
    @Layout
    sealed interface Item {
        /** An operand. */
        record Operand(Value value) implements Item {}

        /** An environment to go back to. */
        record Scope(Environment environment) implements Item {}

        /** Code to go on with. */
        record Return(Code code) implements Item {}
    }
}
