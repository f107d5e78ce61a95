package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import java.util.List;

/** The IR's operations on boxed scalars, each done by the Java operation that defines it. */
final class Arithmetic {
    private Arithmetic() {}

    static Object constant(Expr.Const constant) {
        return switch (constant.type().primitive()) {
            case BOOLEAN -> constant.bits() != 0;
            case FLOAT -> Float.intBitsToFloat((int) constant.bits());
            case DOUBLE -> Double.longBitsToDouble(constant.bits());
            default -> cast(constant.type(), constant.bits());
        };
    }

    static Object cast(IrType type, Object value) {
        Number number = value instanceof Character c ? Integer.valueOf(c) : (Number) value;
        return switch (((IrType.Scalar) type).primitive()) {
            case BYTE -> number.byteValue();
            case SHORT -> number.shortValue();
            case CHAR -> (char) number.intValue();
            case INT -> number.intValue();
            case LONG -> number.longValue();
            case FLOAT -> number.floatValue();
            case DOUBLE -> number.doubleValue();
            case BOOLEAN -> throw new AssertionError("a cast to boolean");
        };
    }

    static Object apply(Op op, List<Object> operands) {
        Object last = operands.getLast();
        if (op == Op.DIV || op == Op.REM || op == Op.UNSIGNED_DIV || op == Op.UNSIGNED_REM) {
            Interpreter.require(!last.equals(0) && !last.equals(0L), "a divisor is unchecked");
        }
        return switch (operands.getFirst()) {
            case Boolean a -> apply(op, a, (Boolean) last);
            case Integer a -> apply(op, (int) a, (int) last);
            case Long a -> apply(op, (long) a, ((Number) last).longValue());
            case Double a -> apply(op, (double) a, (double) last);
            default -> throw new AssertionError("no arithmetic on " + operands);
        };
    }

    private static Object apply(Op op, boolean a, boolean b) {
        return switch (op) {
            case AND -> a && b;
            case OR -> a || b;
            case XOR, NE -> a != b;
            case EQ -> a == b;
            case NOT -> !a;
            default -> throw new AssertionError(op + " on booleans");
        };
    }

    private static Object apply(Op op, int a, int b) {
        return switch (op) {
            case UNSIGNED_DIV -> Integer.divideUnsigned(a, b);
            case UNSIGNED_REM -> Integer.remainderUnsigned(a, b);
            case SHL -> a << b;
            case SHR -> a >> b;
            case UNSIGNED_SHR -> a >>> b;
            case ROTATE_LEFT -> Integer.rotateLeft(a, b);
            case BIT_COUNT -> Integer.bitCount(a);
            case LEADING_ZEROS -> Integer.numberOfLeadingZeros(a);
            case TRAILING_ZEROS -> Integer.numberOfTrailingZeros(a);
            case REVERSE -> Integer.reverse(a);
            case REVERSE_BYTES -> Integer.reverseBytes(a);
            default ->
                op.isComparison() ? apply(op, (long) a, (long) b) : cast(IrType.INT, apply(op, (long) a, (long) b));
        };
    }

    private static Object apply(Op op, long a, long b) {
        return switch (op) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            case UNSIGNED_DIV -> Long.divideUnsigned(a, b);
            case UNSIGNED_REM -> Long.remainderUnsigned(a, b);
            case NEG -> -a;
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case NOT -> ~a;
            case SHL -> a << b;
            case SHR -> a >> b;
            case UNSIGNED_SHR -> a >>> b;
            case ROTATE_LEFT -> Long.rotateLeft(a, (int) b);
            case BIT_COUNT -> Long.bitCount(a);
            case LEADING_ZEROS -> Long.numberOfLeadingZeros(a);
            case TRAILING_ZEROS -> Long.numberOfTrailingZeros(a);
            case REVERSE -> Long.reverse(a);
            case REVERSE_BYTES -> Long.reverseBytes(a);
            case FROM_BITS -> Double.longBitsToDouble(a);
            case EQ -> a == b;
            case NE -> a != b;
            case LT -> a < b;
            case LE -> a <= b;
            case UNSIGNED_LT -> Long.compareUnsigned(a, b) < 0;
            case UNSIGNED_LE -> Long.compareUnsigned(a, b) <= 0;
            default -> throw new AssertionError(op + " on longs");
        };
    }

    private static Object apply(Op op, double a, double b) {
        return switch (op) {
            case ADD -> a + b;
            case MUL -> a * b;
            case RAW_BITS -> Double.doubleToRawLongBits(a);
            case EQ -> a == b;
            case NE -> a != b;
            case LT -> a < b;
            case LE -> a <= b;
            default -> throw new AssertionError(op + " on doubles");
        };
    }
}
