package dev.inlay.samples.jni;

import dev.inlay.annotations.Layout;
import dev.inlay.annotations.NativeLibrary;

/** A polynomial in one variable. The C code knows its variants and components, and nothing of its bits. */
@Layout
@NativeLibrary("formulas")
public sealed interface Formula {
    /** A constant. */
    record Literal(int value) implements Formula {}

    /** The variable. */
    record Unknown() implements Formula {}

    /** An addition. */
    record Sum(Formula left, Formula right) implements Formula {}

    /** A multiplication. */
    record Product(Formula left, Formula right) implements Formula {}
}
