package dev.inlay.llvm.print;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.model.Primitive;
import java.util.List;

/**
 * Prints Java's operators and casts. Where LLVM's instruction is undefined or poison and Java's is not, the operand is
 * first made harmless: {@code x << n} is {@code shl x, (n & 63)}, and {@code x / -1} divides by 1 and negates.
 */
final class OperatorPrinter {
    /** Tells an intrinsic to define its result for 0, or for the least value. */
    private static final Operand NO_POISON = new Operand("i1", "false");

    private final Body body;

    OperatorPrinter(Body body) {
        this.body = body;
    }

    /** An operation whose first operand is of {@code type}. */
    Operand apply(Op op, Primitive type, List<Operand> operands) {
        boolean floating = type.isFloating();
        Operand x = operands.getFirst();
        Operand y = operands.getLast();
        return switch (op) {
            case ADD -> body.binary(floating ? "fadd" : "add", x, y);
            case SUB -> body.binary(floating ? "fsub" : "sub", x, y);
            case MUL -> body.binary(floating ? "fmul" : "mul", x, y);
            case DIV -> floating ? body.binary("fdiv", x, y) : divide(x, y);
            case REM -> floating ? body.binary("frem", x, y) : remainder(x, y);
            case UNSIGNED_DIV -> body.binary("udiv", x, y);
            case UNSIGNED_REM -> body.binary("urem", x, y);
            case MUL_HIGH -> multiplyHigh(x, y, true);
            case UNSIGNED_MUL_HIGH -> multiplyHigh(x, y, false);
            case NEG -> floating ? body.value(x.type(), "fneg " + x) : negate(x);
            case ABS -> floating ? intrinsic("fabs", x) : intrinsic("abs", x, NO_POISON);
            // Unlike minnum and maxnum, these let a NaN through and put -0.0 below 0.0.
            case MIN -> intrinsic(floating ? "minimum" : "smin", x, y);
            case MAX -> intrinsic(floating ? "maximum" : "smax", x, y);
            case SQRT -> intrinsic("sqrt", x);
            case FLOOR -> intrinsic("floor", x);
            case CEIL -> intrinsic("ceil", x);
            case RINT -> intrinsic("rint", x);
            case FMA -> intrinsic("fma", x, operands.get(1), y);
            case AND -> body.binary("and", x, y);
            case OR -> body.binary("or", x, y);
            case XOR -> body.binary("xor", x, y);
            case NOT -> body.not(x);
            case SHL -> body.binary("shl", x, count(x, y));
            case SHR -> body.binary("ashr", x, count(x, y));
            case UNSIGNED_SHR -> body.binary("lshr", x, count(x, y));
            case ROTATE_LEFT -> intrinsic("fshl", x, x, count(x, y));
            case BIT_COUNT -> body.resize(intrinsic("ctpop", x), Integer.SIZE, false);
            case LEADING_ZEROS -> body.resize(intrinsic("ctlz", x, NO_POISON), Integer.SIZE, false);
            case TRAILING_ZEROS -> body.resize(intrinsic("cttz", x, NO_POISON), Integer.SIZE, false);
            case REVERSE -> intrinsic("bitreverse", x);
            case REVERSE_BYTES -> intrinsic("bswap", x);
            case RAW_BITS -> body.cast("bitcast", x, "i" + type.bits());
            case FROM_BITS -> body.cast("bitcast", x, type == Primitive.INT ? "float" : "double");
            case EQ -> body.compare(floating ? "fcmp oeq" : "icmp eq", x, y);
            case NE -> body.compare(floating ? "fcmp une" : "icmp ne", x, y);
            case LT -> body.compare(floating ? "fcmp olt" : "icmp slt", x, y);
            case LE -> body.compare(floating ? "fcmp ole" : "icmp sle", x, y);
            case UNSIGNED_LT -> body.compare("icmp ult", x, y);
            case UNSIGNED_LE -> body.compare("icmp ule", x, y);
        };
    }

    /** Java's cast (JLS 5.1.2 to 5.1.4). */
    Operand convert(Operand value, Primitive from, Primitive to) {
        if (to.isFloating()) {
            String opcode = from.isFloating()
                    ? (to == Primitive.FLOAT ? "fptrunc" : "fpext")
                    : (from.isSigned() ? "sitofp" : "uitofp");
            return body.cast(opcode, value, to == Primitive.FLOAT ? "float" : "double");
        }
        // A floating value saturates as an int or a long, and only then is cut.
        Operand integer =
                from.isFloating() ? body.call(to == Primitive.LONG ? "i64" : "i32", "llvm.fptosi.sat", value) : value;
        return body.resize(integer, to.bits(), from.isSigned());
    }

    Operand extract(Operand word, Expr.Extract range) {
        int above = word.bits() - range.low() - range.width();
        Operand top = body.binary("shl", word, word.constant(above));
        return body.binary(range.signed() ? "ashr" : "lshr", top, word.constant(above + (long) range.low()));
    }

    private Operand intrinsic(String name, Operand... operands) {
        return body.call(operands[0].type(), "llvm." + name, operands);
    }

    private Operand negate(Operand x) {
        return body.binary("sub", x.constant(0), x);
    }

    private Operand divide(Operand x, Operand y) {
        Operand isMinusOne = body.compare("icmp eq", y, y.constant(-1));
        Operand quotient = body.binary("sdiv", x, body.select(isMinusOne, y.constant(1), y));
        return body.select(isMinusOne, negate(x), quotient);
    }

    private Operand remainder(Operand x, Operand y) {
        return body.binary("srem", x, body.select(body.compare("icmp eq", y, y.constant(-1)), y.constant(1), y));
    }

    private Operand multiplyHigh(Operand x, Operand y, boolean signed) {
        int bits = x.bits();
        Operand product = body.binary("mul", body.resize(x, 2 * bits, signed), body.resize(y, 2 * bits, signed));
        return body.resize(body.binary("lshr", product, product.constant(bits)), bits, false);
    }

    private Operand count(Operand shifted, Operand count) {
        int bits = shifted.bits();
        return body.resize(body.binary("and", count, count.constant(bits - 1L)), bits, false);
    }
}
