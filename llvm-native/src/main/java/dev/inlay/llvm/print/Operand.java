package dev.inlay.llvm.print;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;

/** A value of LLVM. It prints with its type, as most instructions want it. */
record Operand(String type, String text) {
    /** The first parameter of every function. */
    static final Operand CALL = new Operand("ptr", "%call");

    static Operand i32(int value) {
        return new Operand("i32", Integer.toString(value));
    }

    static Operand i64(long value) {
        return new Operand("i64", Long.toString(value));
    }

    /** A constant. A floating one is written as its bits, which keeps the payload of a NaN. */
    static Operand of(Expr.Const constant) {
        long bits = constant.bits();
        return new Operand(
                typeOf(constant.type()),
                switch (constant.type().primitive()) {
                    case BOOLEAN -> Boolean.toString(bits != 0);
                    case BYTE -> Byte.toString((byte) bits);
                    case SHORT, CHAR -> Short.toString((short) bits);
                    case INT -> Integer.toString((int) bits);
                    case LONG -> Long.toString(bits);
                    case FLOAT -> "bitcast (i32 " + (int) bits + " to float)";
                    case DOUBLE -> "bitcast (i64 " + bits + " to double)";
                });
    }

    /** What holds a value of the IR. */
    static String typeOf(IrType type) {
        return switch (type) {
            case IrType.Scalar scalar ->
                switch (scalar.primitive()) {
                    case FLOAT -> "float";
                    case DOUBLE -> "double";
                    default -> "i" + scalar.primitive().bits();
                };
            case IrType.Wide _, IrType.Memory _, IrType.ArrayOf _ -> "ptr";
            case IrType.None _, IrType.HostObject _ ->
                throw new IllegalArgumentException("native code has no value of " + type);
        };
    }

    /** An integer constant of the same type. */
    Operand constant(long value) {
        return new Operand(type, Long.toString(value));
    }

    /** The width of an integer. */
    int bits() {
        return Integer.parseInt(type.substring(1));
    }

    @Override
    public String toString() {
        return type + " " + text;
    }
}
