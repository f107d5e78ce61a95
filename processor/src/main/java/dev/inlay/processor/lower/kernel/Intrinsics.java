package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.kernel.Intrinsic;
import dev.inlay.processor.model.Primitive;
import java.util.List;

/** The JDK's methods, composed from the IR's operations. Each gives the JDK's result, or throws with the JDK's message. */
final class Intrinsics {
    private Intrinsics() {}

    static Expr call(Code code, Intrinsic method, List<Expr> arguments, IrType.Scalar result) {
        List<Num> operands = arguments.stream().map(each -> new Num(code, each)).toList();
        return Exprs.convert(result, compose(method, operands).expr());
    }

    private static Num compose(Intrinsic method, List<Num> operands) {
        Num x = operands.getFirst();
        Num last = operands.getLast();
        // Where a long comes with an int, as in floorMod, the int is widened.
        Num y = last.as(x.type());
        return switch (method) {
            case ABS -> x.apply(Op.ABS);
            case MIN -> x.apply(Op.MIN, y);
            case MAX -> x.apply(Op.MAX, y);
            case SUM -> x.plus(y);
            case SIGNUM -> x.type().isFloating() ? Reals.signum(x) : x.order(Op.LT, x.of(0));
            case COMPARE -> compare(x, y);
            case CLAMP -> clamp(x, operands.get(1).as(x.type()), y);
            case HASH_CODE -> hash(x.type().isFloating() ? Reals.bits(x) : x);

            case ABS_EXACT -> Integers.absExact(x);
            case ADD_EXACT -> Integers.addExact(x, y);
            case SUBTRACT_EXACT -> Integers.subtractExact(x, y);
            case MULTIPLY_EXACT -> Integers.multiplyExact(x, y);
            case UNSIGNED_MULTIPLY_EXACT ->
                Integers.unsignedMultiplyExact(x, Integers.unsigned(last).as(x.type()));
            case POW_EXACT -> Integers.power(x, last, Integers::multiplyExact);
            case UNSIGNED_POW_EXACT -> Integers.power(x, last, Integers::unsignedMultiplyExact);
            case INCREMENT_EXACT -> Integers.addExact(x, x.of(1));
            case DECREMENT_EXACT -> Integers.subtractExact(x, x.of(1));
            case NEGATE_EXACT -> Integers.subtractExact(x.of(0), x);
            case TO_INT_EXACT -> Integers.toIntExact(x);
            case DIVIDE_EXACT -> Integers.divide(Op.DIV, Integers.divisible(x, y), y);
            case FLOOR_DIV_EXACT -> Integers.roundedQuotient(Integers.divisible(x, y), y, false);
            case CEIL_DIV_EXACT -> Integers.roundedQuotient(Integers.divisible(x, y), y, true);

            case FLOOR_DIV -> Integers.roundedQuotient(x, y, false);
            case CEIL_DIV -> Integers.roundedQuotient(x, y, true);
            case FLOOR_MOD -> Integers.roundedRemainder(x, y, false);
            case CEIL_MOD -> Integers.roundedRemainder(x, y, true);
            case MULTIPLY_FULL -> x.as(Primitive.LONG).times(y.as(Primitive.LONG));
            case MULTIPLY_HIGH -> x.apply(Op.MUL_HIGH, y);
            case UNSIGNED_MULTIPLY_HIGH -> x.apply(Op.UNSIGNED_MUL_HIGH, y);
            case COMPARE_UNSIGNED -> x.order(Op.UNSIGNED_LT, y);
            case DIVIDE_UNSIGNED -> Integers.divide(Op.UNSIGNED_DIV, x, y);
            case REMAINDER_UNSIGNED -> Integers.divide(Op.UNSIGNED_REM, x, y);
            case TO_UNSIGNED_LONG -> Integers.unsigned(x);

            case BIT_COUNT -> x.apply(Op.BIT_COUNT);
            case LEADING_ZEROS -> x.apply(Op.LEADING_ZEROS);
            case TRAILING_ZEROS -> x.apply(Op.TRAILING_ZEROS);
            case HIGHEST_ONE_BIT -> x.and(Integers.least(x).apply(Op.UNSIGNED_SHR, x.apply(Op.LEADING_ZEROS)));
            case LOWEST_ONE_BIT -> Integers.lowestOneBit(x);
            case REVERSE -> x.apply(Op.REVERSE);
            case REVERSE_BYTES -> x.apply(Op.REVERSE_BYTES);
            case ROTATE_LEFT -> x.apply(Op.ROTATE_LEFT, last);
            case ROTATE_RIGHT -> x.apply(Op.ROTATE_LEFT, last.apply(Op.NEG));
            case COMPRESS -> Integers.moveBits(x, y, true);
            case EXPAND -> Integers.moveBits(x, y, false);

            case SQRT -> x.apply(Op.SQRT);
            case FLOOR -> x.apply(Op.FLOOR);
            case CEIL -> x.apply(Op.CEIL);
            case RINT -> x.apply(Op.RINT);
            case ROUND -> Reals.round(x.as(Primitive.DOUBLE));
            case FMA ->
                new Num(x.code(), Exprs.apply(Op.FMA, x.expr(), operands.get(1).expr(), y.expr()));
            case IEEE_REMAINDER -> Reals.remainder(x, y);
            case COPY_SIGN -> Reals.flipped(x.apply(Op.ABS), y);
            case GET_EXPONENT -> Reals.exponent(x);
            case ULP -> Reals.ulp(x);
            case NEXT_UP -> Reals.nextUp(x);
            case NEXT_DOWN -> Reals.nextDown(x);
            case NEXT_AFTER -> Reals.nextAfter(x, last);
            case SCALB -> Reals.scale(x.as(Primitive.DOUBLE), last);
            case IS_NAN -> Reals.isNaN(x);
            case IS_INFINITE -> x.apply(Op.ABS).is(x.real(Double.POSITIVE_INFINITY));
            case IS_FINITE -> x.apply(Op.ABS).below(x.real(Double.POSITIVE_INFINITY));
            case TO_BITS -> Reals.bits(x);
            case TO_RAW_BITS -> x.apply(Op.RAW_BITS);
            case FROM_BITS -> x.apply(Op.FROM_BITS);
            case TO_FLOAT16 -> Reals.toHalf(x);
            case FROM_FLOAT16 -> Reals.fromHalf(x.as(Primitive.INT));
        };
    }

    private static Num compare(Num x, Num y) {
        Num order = x.order(Op.LT, y);
        return x.type().isFloating() ? order.isZero().select(Reals.bits(x).order(Op.LT, Reals.bits(y)), order) : order;
    }

    private static Num clamp(Num value, Num least, Num most) {
        if (value.type().isFloating()) {
            refuse(Reals.isNaN(least), "min is NaN");
            refuse(Reals.isNaN(most), "max is NaN");
        }
        refuse(compare(most, least).isNegative(), least.expr(), " > ", most.expr());
        return value.clamp(least, most);
    }

    private static void refuse(Num wrong, Object... message) {
        wrong.code().require(Exprs.not(wrong.expr()), Fault.Kind.DOES_NOT_FIT.saying(message));
    }

    private static Num hash(Num bits) {
        return bits.type() == Primitive.INT ? bits : bits.xor(bits.shift(Op.UNSIGNED_SHR, Integer.SIZE));
    }
}
