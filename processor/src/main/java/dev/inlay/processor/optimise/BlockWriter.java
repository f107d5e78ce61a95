package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Var;
import java.util.List;

/** Writes the loops that run one block of a {@link Scan}, in the shape that a back end's compiler vectorises. */
interface BlockWriter {
    /** The rounds of a block: {@code count}, an int, of them from {@code first} to just below {@code end}. */
    record Rounds(Var first, Var end, Expr count) {}

    /** Combines the terms of each reduction over the block, and gives a variable with each result. */
    List<Var> reduce();

    /**
     * Runs the sequel for each round.
     *
     * @param copier knows what stands for the loop's label, and learns what stands for its index
     */
    void follow(Label label, Copier copier);
}
