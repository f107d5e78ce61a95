package dev.inlay.tests.property.model;

import java.lang.invoke.MethodType;
import java.math.BigInteger;

/** Java's types of numbers. A boolean is 0 or 1, and a floating value is its raw bits. */
public enum Kind {
    BOOLEAN(boolean.class, 1),
    BYTE(byte.class, 8),
    SHORT(short.class, 16),
    CHAR(char.class, 16),
    INT(int.class, 32),
    LONG(long.class, 64),
    FLOAT(float.class, 32),
    DOUBLE(double.class, 64),
    /** As good as unbounded: no layout that is drawn gives it so many bits. */
    BIG_INTEGER(BigInteger.class, 1024);

    private final Class<?> javaClass;
    private final int bits;

    Kind(Class<?> javaClass, int bits) {
        this.javaClass = javaClass;
        this.bits = bits;
    }

    public Class<?> javaClass() {
        return javaClass;
    }

    public String javaName(boolean isBoxed) {
        return (isBoxed ? MethodType.methodType(javaClass).wrap().returnType() : javaClass).getSimpleName();
    }

    public int bits() {
        return bits;
    }

    public boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    public boolean isSigned() {
        return this != BOOLEAN && this != CHAR && !isFloating();
    }

    public Span span() {
        return Span.ofWidth(bits, isSigned());
    }

    /** The Java object for a number. */
    public Object box(BigInteger number) {
        return switch (this) {
            case BOOLEAN -> number.signum() != 0;
            case BYTE -> number.byteValueExact();
            case SHORT -> number.shortValueExact();
            case CHAR -> (char) number.intValueExact();
            case INT -> number.intValueExact();
            case LONG -> number.longValueExact();
            case FLOAT -> Float.intBitsToFloat(number.intValue());
            case DOUBLE -> Double.longBitsToDouble(number.longValue());
            case BIG_INTEGER -> new BigInteger(number.toByteArray());
        };
    }

    /** The number for a Java object. */
    public BigInteger unbox(Object object) {
        return switch (this) {
            case BOOLEAN -> (Boolean) object ? BigInteger.ONE : BigInteger.ZERO;
            case CHAR -> BigInteger.valueOf((Character) object);
            case BYTE, SHORT, INT, LONG -> BigInteger.valueOf(((Number) object).longValue());
            case FLOAT -> Span.wrap(BigInteger.valueOf(Float.floatToRawIntBits((Float) object)), bits);
            case DOUBLE -> Span.wrap(BigInteger.valueOf(Double.doubleToRawLongBits((Double) object)), bits);
            case BIG_INTEGER -> (BigInteger) object;
        };
    }
}
