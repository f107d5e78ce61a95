package dev.inlay.processor.ir;

import com.palantir.javapoet.TypeName;
import dev.inlay.processor.model.Primitive;

/** The type of a variable or an expression. */
public sealed interface IrType {
    Scalar BOOLEAN = new Scalar(Primitive.BOOLEAN);
    Scalar BYTE = new Scalar(Primitive.BYTE);
    Scalar SHORT = new Scalar(Primitive.SHORT);
    Scalar CHAR = new Scalar(Primitive.CHAR);
    Scalar INT = new Scalar(Primitive.INT);
    Scalar LONG = new Scalar(Primitive.LONG);
    Scalar FLOAT = new Scalar(Primitive.FLOAT);
    Scalar DOUBLE = new Scalar(Primitive.DOUBLE);
    IrType MEMORY = new Memory();
    IrType VOID = new None();

    /** What holds an integer of {@code bits} bits, zero-extended: a long, or more words. */
    static IrType word(int bits) {
        return bits <= Long.SIZE ? LONG : new Wide(Math.ceilDiv(bits, Long.SIZE));
    }

    /** A primitive. There is no arithmetic on byte, short and char: convert them to int first. */
    record Scalar(Primitive primitive) implements IrType {}

    /**
     * Several longs as one value, least significant first. Java holds them in a {@code long[]}, so a variable's words
     * are set only between its {@code Zero} and its first use as a whole.
     */
    record Wide(int words) implements IrType {}

    /** A heap: bytes at offsets from 0 to its limit. Its bytes may move at any allocation. */
    record Memory() implements IrType {}

    /** A Java array of primitives, by reference and never null. Two may be the same array. */
    record ArrayOf(Primitive element) implements IrType {}

    /** Any other Java object. */
    record HostObject(TypeName javaType) implements IrType {}

    /** No value. */
    record None() implements IrType {}
}
