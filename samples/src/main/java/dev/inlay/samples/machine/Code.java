package dev.inlay.samples.machine;

import dev.inlay.annotations.Layout;

/** A list of instructions. */
@Layout
public sealed interface Code {
    /** No instruction. */
    record End() implements Code {}

    /** One instruction, and those after it. */
    record Next(Instruction first, Code rest) implements Code {}
}
