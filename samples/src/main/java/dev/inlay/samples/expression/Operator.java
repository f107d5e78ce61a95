package dev.inlay.samples.expression;

/** An operation on two numbers. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY
}
