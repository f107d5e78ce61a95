package dev.inlay.samples.machine;

import dev.inlay.annotations.Layout;

/** What a program computes. */
@Layout
public sealed interface Value {
    /** A number. */
    record Int(int number) implements Value {}

    /** A function. If it is recursive, its body finds it just behind its argument. */
    record Closure(Code body, Environment captured, boolean recursive) implements Value {}
}
