package dev.inlay.samples.expressions;

import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Strategy;

/** A sum of numbers and variables. Its own layout gives every node a block; {@link Tight} is the paper's. */
@Layout(strategy = Strategy.BOXED)
public sealed interface Exp {
    /** A variable. */
    record V(String name) implements Exp {}

    /** A number. */
    record I(int value) implements Exp {}

    /** A sum. */
    record Plus(Exp left, Exp right) implements Exp {}
}
