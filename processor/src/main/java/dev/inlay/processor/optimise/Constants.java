package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.model.Primitive;

/** Computes operations on constants, as Java would when the program runs. */
final class Constants {
    private Constants() {}

    static boolean isInteger(IrType type) {
        return type instanceof IrType.Scalar(var primitive)
                && primitive != Primitive.BOOLEAN
                && !primitive.isFloating();
    }

    /** The bits of a scalar type. */
    static int width(IrType type) {
        return ((IrType.Scalar) type).primitive().bits();
    }

    /** The integer of a type that has the low bits of {@code value}. */
    static Expr.Const of(IrType type, long value) {
        IrType.Scalar scalar = (IrType.Scalar) type;
        int spare = Long.SIZE - width(type);
        return new Expr.Const(
                scalar, scalar.primitive().isSigned() ? value << spare >> spare : value << spare >>> spare);
    }

    static Expr.Const of(boolean truth) {
        return truth ? Exprs.TRUE : Exprs.FALSE;
    }

    /** The constant for an operation whose operands are all constants, or else the expression as it is. */
    static Expr fold(Expr value) {
        return switch (value) {
            case Expr.Apply apply when apply.operands().stream().allMatch(Expr.Const.class::isInstance) -> fold(apply);
            case Expr.Convert(var type, Expr.Const operand)
            when isInteger(operand.type()) -> convert(type, operand.bits());
            case Expr.Extract(Expr.Const word, var low, var width, var signed) -> {
                long top = word.bits() << (Long.SIZE - low - width);
                yield of(word.type(), signed ? top >> (Long.SIZE - width) : top >>> (Long.SIZE - width));
            }
            default -> value;
        };
    }

    private static Expr convert(IrType.Scalar type, long value) {
        return switch (type.primitive()) {
            case FLOAT -> new Expr.Const(type, Float.floatToRawIntBits((float) value));
            case DOUBLE -> new Expr.Const(type, Double.doubleToRawLongBits((double) value));
            default -> of(type, value);
        };
    }

    /** Floating arithmetic is left to run: the bits of a NaN that it makes depend on the machine. */
    private static Expr fold(Expr.Apply apply) {
        Expr.Const first = (Expr.Const) apply.operands().getFirst();
        long a = first.bits();
        long b = ((Expr.Const) apply.operands().getLast()).bits();
        if (apply.op() == Op.RAW_BITS || apply.op() == Op.FROM_BITS) {
            return new Expr.Const((IrType.Scalar) apply.type(), width(first.type()) == Integer.SIZE ? (int) a : a);
        }
        if (first.type().primitive().isFloating() || (b == 0 && apply.op().divides())) {
            return apply;
        }
        return of(apply.type(), compute(apply.op(), a, b, width(first.type())));
    }

    private static long compute(Op op, long a, long b, int width) {
        int spare = Long.SIZE - width;
        long unsignedA = a << spare >>> spare;
        long unsignedB = b << spare >>> spare;
        int count = (int) b & (width - 1);
        return switch (op) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            case UNSIGNED_DIV -> Long.divideUnsigned(unsignedA, unsignedB);
            case UNSIGNED_REM -> Long.remainderUnsigned(unsignedA, unsignedB);
            case MUL_HIGH -> Math.multiplyHigh(a, b);
            case UNSIGNED_MUL_HIGH -> Math.unsignedMultiplyHigh(a, b);
            case NEG -> -a;
            case ABS -> a < 0 ? -a : a;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case NOT -> ~a;
            case SHL -> a << count;
            case SHR -> a >> count;
            case UNSIGNED_SHR -> unsignedA >>> count;
            case ROTATE_LEFT -> (a << count) | (unsignedA >>> (width - count));
            case BIT_COUNT -> Long.bitCount(unsignedA);
            case LEADING_ZEROS -> Long.numberOfLeadingZeros(unsignedA) - spare;
            case TRAILING_ZEROS -> Math.min(width, Long.numberOfTrailingZeros(a));
            case REVERSE -> Long.reverse(a) >>> spare;
            case REVERSE_BYTES -> Long.reverseBytes(a) >>> spare;
            case EQ -> a == b ? 1 : 0;
            case NE -> a != b ? 1 : 0;
            case LT -> a < b ? 1 : 0;
            case LE -> a <= b ? 1 : 0;
            case UNSIGNED_LT -> Long.compareUnsigned(a, b) < 0 ? 1 : 0;
            case UNSIGNED_LE -> Long.compareUnsigned(a, b) <= 0 ? 1 : 0;
            case SQRT, FLOOR, CEIL, RINT, FMA, RAW_BITS, FROM_BITS ->
                throw new IllegalArgumentException(op + " is no operation on integers");
        };
    }
}
