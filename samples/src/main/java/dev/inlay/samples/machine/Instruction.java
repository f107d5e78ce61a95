package dev.inlay.samples.machine;

import dev.inlay.annotations.Layout;

/** One step of a program. */
@Layout
public sealed interface Instruction {
    /** The operations on two numbers. */
    enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY
    }

    /** Puts a number in the accumulator. */
    record Load(int number) implements Instruction {}

    /** Puts the accumulator on the stack. */
    record Push() implements Instruction {}

    /** Takes the left operand off the stack; the right one is the accumulator. */
    record Compute(Operator operator) implements Instruction {}

    /** Runs one of two branches, by the accumulator. */
    record Test(Code ifZero, Code otherwise) implements Instruction {}

    /** Makes the accumulator the innermost variable. */
    record Extend() implements Instruction {}

    /** Puts a variable in the accumulator; the innermost has the depth 0. */
    record Search(int depth) implements Instruction {}

    /** Puts the environment on the stack. */
    record PushScope() implements Instruction {}

    /** Takes the environment off the stack. */
    record PopScope() implements Instruction {}

    /** Puts a function in the accumulator. */
    record Function(Code body) implements Instruction {}

    /** Puts a function that can call itself in the accumulator. */
    record Recursive(Code body) implements Instruction {}

    /** Calls the accumulator with an argument from the stack. */
    record Apply() implements Instruction {}
}
