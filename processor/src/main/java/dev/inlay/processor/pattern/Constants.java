package dev.inlay.processor.pattern;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.FloatOrder;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.pattern.Token.Kind;
import java.math.BigInteger;
import java.util.Locale;

/** Gives literals and ranges their values in the type that is expected. */
final class Constants {
    private final PatternText source;

    Constants(PatternText source) {
        this.source = source;
    }

    Pattern literal(Token token, Type type) {
        if (type == Type.Builtin.STRING && token.kind() == Kind.STRING) {
            return new Pattern.Text(token.text());
        }
        if (PatternPrinter.hasRanges(type)) {
            return new Pattern.Range(Interval.of(key(token, type)));
        }
        throw mismatch(token, type);
    }

    Pattern range(Token first, Token last, Type type) {
        if (!PatternPrinter.hasRanges(type)) {
            throw error(first, "a range needs a number or a char, not " + type.displayName() + "; use |");
        }
        Interval keys = new Interval(key(first, type), key(last, type));
        if (keys.isEmpty()) {
            throw error(
                    first,
                    "the range is empty, as " + PatternPrinter.print(new Pattern.Range(Interval.of(keys.low())), type)
                            + " is above " + PatternPrinter.print(new Pattern.Range(Interval.of(keys.high())), type)
                            + "; write the lower end first");
        }
        return new Pattern.Range(keys);
    }

    private BigInteger key(Token token, Type type) {
        if (type instanceof Primitive primitive) {
            return primitiveKey(token, primitive);
        }
        if (token.kind() != Kind.INTEGER) {
            throw mismatch(token, type);
        }
        return integer(token);
    }

    private BigInteger primitiveKey(Token token, Primitive type) {
        if (type.isFloating()) {
            return BigInteger.valueOf(FloatOrder.key(type, floating(token, type)));
        }
        BigInteger value = switch (token.kind()) {
            case INTEGER -> wrapped(token, type);
            case CHARACTER -> BigInteger.valueOf(token.text().charAt(0));
            default -> throw mismatch(token, type);
        };
        if (!type.range().contains(value)) {
            throw error(token, token.shown() + " does not fit " + type.displayName() + ", which holds " + type.range());
        }
        return value;
    }

    /** As in Java, hexadecimal and binary digits may fill the sign bit of an int or a long. */
    private static BigInteger wrapped(Token token, Primitive type) {
        BigInteger value = integer(token);
        boolean fillsSignBit = radix(token) != 10
                && (type == Primitive.INT || type == Primitive.LONG)
                && value.signum() > 0
                && value.bitLength() == type.bits();
        return fillsSignBit ? value.subtract(BigInteger.ONE.shiftLeft(type.bits())) : value;
    }

    private static BigInteger integer(Token token) {
        String digits = token.text().replaceAll("^-?(0[xXbB])?|[_lL]", "");
        BigInteger magnitude = new BigInteger(digits, radix(token));
        return token.text().startsWith("-") ? magnitude.negate() : magnitude;
    }

    private static int radix(Token token) {
        String unsigned = token.text().toLowerCase(Locale.ROOT).replace("-", "");
        return unsigned.startsWith("0x") ? 16 : unsigned.startsWith("0b") ? 2 : 10;
    }

    private double floating(Token token, Primitive type) {
        if (token.kind() == Kind.NAME && token.text().matches("NaN|-?Infinity")) {
            return Double.parseDouble(token.text());
        }
        String decimal = switch (token.kind()) {
            case INTEGER -> integer(token).toString();
            case FLOATING -> token.text().replace("_", "").toLowerCase(Locale.ROOT);
            default -> throw mismatch(token, type);
        };
        Primitive rounding = decimal.endsWith("f") ? Primitive.FLOAT : type;
        double value = rounding == Primitive.FLOAT ? Float.parseFloat(decimal) : Double.parseDouble(decimal);
        if (Double.isInfinite(value) || (value == 0 && decimal.matches("[-0.]*+[1-9].*"))) {
            throw error(token, token.text() + " does not fit " + rounding.displayName() + ": it would become " + value);
        }
        return value;
    }

    private Refusal mismatch(Token token, Type type) {
        return error(token, token.shown() + " is no value of " + type.displayName());
    }

    private Refusal error(Token token, String message) {
        return source.refusal(ErrorCode.PATTERN_TYPE, token.offset(), message);
    }
}
