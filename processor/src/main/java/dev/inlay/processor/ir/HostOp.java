package dev.inlay.processor.ir;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;

/** What only Java can do. The type of the enclosing {@link Expr.Host} is the type of the result. */
public sealed interface HostOp {
    /** Calls a static method with the operands. */
    record Static(ClassName owner, String method) implements HostOp {}

    /** Calls a method of the first operand with the others. */
    record Virtual(String method) implements HostOp {}

    /** Calls the result type's constructor with the operands. */
    record New() implements HostOp {}

    /** Makes an array of the result type, as long as the operand says. */
    record NewArray() implements HostOp {}

    /** Reads the first operand, an array of objects, at the second; with a third, stores that there. */
    record Index() implements HostOp {}

    /** Reads a field of the operand. */
    record Field(String name) implements HostOp {}

    /** Reads a static field. */
    record StaticField(ClassName owner, String name) implements HostOp {}

    /** Reads a {@link Program.Shared} constant. */
    record SharedConstant(String name) implements HostOp {}

    /** Tests the operand against a type, whose arguments are not looked at. */
    record InstanceOf(TypeName javaType) implements HostOp {}

    /** Casts the operand to the result type; also boxes and unboxes. */
    record Cast() implements HostOp {}

    /** Whether the two operands are the same object. */
    record Same() implements HostOp {}

    /** A string literal. */
    record Text(String value) implements HostOp {}

    /** {@code null}. */
    record Null() implements HostOp {}

    /** {@code this}, in a function that is printed as an instance method. */
    record This() implements HostOp {}

    /**
     * A lambda that calls {@code function} with the operands, which are constants or immutable variables, and then with
     * its own arguments. The result type is its functional interface.
     */
    record Closure(Signature function) implements HostOp {}
}
