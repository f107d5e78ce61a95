package dev.inlay.benchmarks.measure;

import dev.inlay.annotations.Layout;

/** A search tree whose blocks are about as small as blocks get, which is the hardest case for {@code verify}. */
@Layout(pointerBits = 32)
sealed interface Index {
    record None() implements Index {}

    record Entry(boolean red, long key, Index left, Index right) implements Index {}
}
