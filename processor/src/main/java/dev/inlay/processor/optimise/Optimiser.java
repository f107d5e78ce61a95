package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Program;

/** The passes, in their order. */
public final class Optimiser {
    private Optimiser() {}

    public static Program optimise(Program program, Target target) {
        return Unreachable.drop(program);
    }
}
