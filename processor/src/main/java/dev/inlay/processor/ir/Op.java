package dev.inlay.processor.ir;

/**
 * The operations on scalars. Operands have one type, which is also the result's, except where a constant says
 * otherwise. Arithmetic is on int, long, float and double; bit operations are on int and long.
 */
public enum Op {
    ADD,
    SUB,
    MUL,
    /** An integer divisor is not 0. The least value divided by −1 is itself. */
    DIV,
    /** An integer divisor is not 0. */
    REM,
    /** The divisor is not 0. */
    UNSIGNED_DIV,
    /** The divisor is not 0. */
    UNSIGNED_REM,
    /** {@code Math.multiplyHigh}. */
    MUL_HIGH,
    /** {@code Math.unsignedMultiplyHigh}. */
    UNSIGNED_MUL_HIGH,
    NEG,
    ABS,
    MIN,
    MAX,
    /** On double. */
    SQRT,
    /** On double. */
    FLOOR,
    /** On double. */
    CEIL,
    /** On double. */
    RINT,
    /** {@code Math.fma}. */
    FMA,
    /** Also on booleans, where both operands are evaluated; so are {@link #OR} and {@link #XOR}. */
    AND,
    OR,
    XOR,
    /** {@code ~}, or {@code !} on a boolean. */
    NOT,
    /** The count is an int, taken modulo the width; so is that of the other shifts and of the rotation. */
    SHL,
    SHR,
    UNSIGNED_SHR,
    ROTATE_LEFT,
    /** Gives an int; so do the two counts of zeros. */
    BIT_COUNT,
    LEADING_ZEROS,
    TRAILING_ZEROS,
    REVERSE,
    REVERSE_BYTES,
    /** A float to an int or a double to a long, bit for bit. */
    RAW_BITS,
    /** An int to a float or a long to a double, bit for bit. */
    FROM_BITS,
    /** Gives a boolean, as all that follow do. Also on booleans, as is {@link #NE}. */
    EQ,
    NE,
    LT,
    LE,
    UNSIGNED_LT,
    UNSIGNED_LE;

    public boolean isComparison() {
        return compareTo(EQ) >= 0;
    }

    public boolean divides() {
        return this == DIV || this == REM || this == UNSIGNED_DIV || this == UNSIGNED_REM;
    }

    /** The type of the result, given that of the first operand. */
    public IrType result(IrType operand) {
        return switch (this) {
            case BIT_COUNT, LEADING_ZEROS, TRAILING_ZEROS -> IrType.INT;
            case RAW_BITS -> operand.equals(IrType.FLOAT) ? IrType.INT : IrType.LONG;
            case FROM_BITS -> operand.equals(IrType.INT) ? IrType.FLOAT : IrType.DOUBLE;
            default -> isComparison() ? IrType.BOOLEAN : operand;
        };
    }
}
