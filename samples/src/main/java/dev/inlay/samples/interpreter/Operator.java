package dev.inlay.samples.interpreter;

/** An operation on two numbers. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY
}
