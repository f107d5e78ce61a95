package dev.inlay.processor.java;

import com.palantir.javapoet.CodeBlock;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;

/** Prints constants: masks and large numbers in hexadecimal, and floating values exactly. */
final class Literals {
    private static final long LARGEST_DECIMAL = 1 << 20;

    private Literals() {}

    /** A constant that has its own type wherever it stands. */
    static Phrase of(Expr.Const constant) {
        long bits = constant.bits();
        return switch (constant.type().primitive()) {
            case BOOLEAN -> Phrase.primary("$L", bits != 0);
            case BYTE -> integer((byte) bits, false, false).prefixed("(byte) ");
            case SHORT -> integer((short) bits, false, false).prefixed("(short) ");
            case CHAR -> integer((char) bits, false, false).prefixed("(char) ");
            case INT -> integer(bits, false, false);
            case LONG -> integer(bits, true, false);
            case FLOAT -> floating(Float.intBitsToFloat((int) bits), bits);
            case DOUBLE -> floating(Double.longBitsToDouble(bits), bits);
        };
    }

    /** A constant beside an operand of its type, so that a small long needs no suffix. */
    static Phrase beside(Expr.Const constant, boolean isMask) {
        if (constant.type().equals(IrType.INT)) {
            return integer(constant.bits(), false, isMask);
        }
        long bits = constant.bits();
        return constant.type().equals(IrType.LONG) ? integer(bits, bits != (int) bits, isMask) : of(constant);
    }

    private static Phrase integer(long value, boolean isLong, boolean isMask) {
        String suffix = isLong ? "L" : "";
        boolean isSmall = -LARGEST_DECIMAL <= value && value <= LARGEST_DECIMAL;
        if (isMask && isSmall && value < -1) {
            return integer(~value, isLong, true).prefixed("~");
        }
        if (isMask ? -1 <= value && value <= 9 : isSmall || value % 1000 == 0) {
            return number(value + suffix);
        }
        return number("0x" + (isLong ? Long.toHexString(value) : Integer.toHexString((int) value)) + suffix);
    }

    private static Phrase floating(float value, long bits) {
        return Float.isFinite(value)
                ? number(value + "f")
                : Float.isInfinite(value)
                        ? infinity(Float.class, value)
                        : Phrase.primary(
                                "$T.intBitsToFloat($L)",
                                Float.class,
                                integer(bits, false, true).code());
    }

    private static Phrase floating(double value, long bits) {
        return Double.isFinite(value)
                ? number(Double.toString(value))
                : Double.isInfinite(value)
                        ? infinity(Double.class, value)
                        : Phrase.primary(
                                "$T.longBitsToDouble($L)",
                                Double.class,
                                integer(bits, true, true).code());
    }

    private static Phrase infinity(Class<?> box, double value) {
        return Phrase.primary("$T.$L_INFINITY", box, value > 0 ? "POSITIVE" : "NEGATIVE");
    }

    private static Phrase number(String text) {
        return new Phrase(
                CodeBlock.of("$L", text), text.startsWith("-") ? Phrase.Binding.SIGN : Phrase.Binding.PRIMARY);
    }
}
