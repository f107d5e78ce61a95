package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Source;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Unsigned arithmetic with constants on places of any width, for the digits of a number in mixed radix. Past 64 bits it is
 * all one operation, {@link #multiplyAdd}: subtraction adds the complement, and division multiplies by the reciprocal.
 */
final class Radix {
    private static final Place ONE = Place.constant(BigInteger.ONE, 1);

    private Radix() {}

    /** The bits of a digit. */
    static Place digit(Code code, Source.Digit digit) {
        Place rest = multiplyAdd(code, digit.number(), ONE, digit.base().negate());
        Place quotient = divide(code, rest, digit.weight());
        Place above = divide(code, quotient, digit.radix());
        return multiplyAdd(
                code,
                quotient.resize(digit.radix().bitLength()),
                above,
                digit.radix().negate());
    }

    /** Whether a number is below a bound. */
    static Expr isBelow(Code code, Place number, BigInteger bound) {
        if (bound.bitLength() > number.width()) {
            return Exprs.TRUE;
        }
        if (number.width() <= Long.SIZE) {
            return apply(Op.UNSIGNED_LT, Places.bits(code, number), int64(bound.longValue()));
        }
        Place difference = multiplyAdd(code, number.resize(number.width() + 1), ONE, bound.negate());
        return Exprs.ne(Places.bits(code, difference.range(number.width(), 1)), int64(0));
    }

    /** {@code sum + number * factor}, in as many bits as {@code sum} has. */
    static Place multiplyAdd(Code code, Place sum, Place number, BigInteger factor) {
        int width = sum.width();
        int shift = factor.getLowestSetBit();
        if (shift < 0 || shift >= width) {
            return sum;
        }
        List<Expr> words = words(code, sum.range(shift, width));
        List<Expr> digits = words(code, number.range(0, width - shift));
        for (int i = 0; i < digits.size(); i++) {
            Expr carry = int64(0);
            for (int j = 0; i + j < words.size(); j++) {
                Expr by = int64(factor.shiftRight(shift + j * Long.SIZE).longValue());
                Expr low = code.let("sum", add(Exprs.mul(digits.get(i), by), carry));
                Expr total = code.let("sum", add(words.get(i + j), low));
                words.set(i + j, total);
                if (i + j + 1 < words.size()) {
                    Expr high = apply(Op.UNSIGNED_MUL_HIGH, digits.get(i), by);
                    carry = code.let("carry", add(high, add(wrapped(low, carry), wrapped(total, low))));
                }
            }
        }
        List<Place> result = new ArrayList<>(List.of(sum.range(0, shift)));
        words.forEach(word -> result.add(Place.of(word, Long.SIZE)));
        return Place.join(result).resize(width);
    }

    /** The quotient, rounded down, in no more bits than it needs. */
    static Place divide(Code code, Place dividend, BigInteger divisor) {
        int twos = divisor.getLowestSetBit();
        Place number = dividend.range(twos, dividend.width());
        BigInteger odd = divisor.shiftRight(twos);
        int width = number.width();
        if (odd.equals(BigInteger.ONE)) {
            return number;
        }
        if (odd.bitLength() > width) {
            return new Place(List.of());
        }
        int quotientWidth = width - odd.bitLength() + 1;
        if (width <= Long.SIZE) {
            Expr quotient = apply(
                    width < Long.SIZE ? Op.DIV : Op.UNSIGNED_DIV, Places.bits(code, number), int64(odd.longValue()));
            return Place.of(code.let("quotient", quotient), quotientWidth);
        }
        // The reciprocal is rounded up by less than 1 in 2^scale, and so the product by less than 1 / odd.
        int scale = width + odd.bitLength();
        BigInteger reciprocal = BigInteger.ONE.shiftLeft(scale).divide(odd).add(BigInteger.ONE);
        Place zero = Place.constant(BigInteger.ZERO, scale + quotientWidth);
        return multiplyAdd(code, zero, number, reciprocal).range(scale, quotientWidth);
    }

    /** 1 if adding {@code addend} gave a {@code sum} that passed 2^64, and else 0. */
    private static Expr wrapped(Expr sum, Expr addend) {
        return convert(IrType.LONG, apply(Op.UNSIGNED_LT, sum, addend));
    }

    private static List<Expr> words(Code code, Place number) {
        List<Expr> words = new ArrayList<>();
        Places.chunks(number).forEach(chunk -> words.add(code.let("word", Places.bits(code, chunk))));
        return words;
    }
}
