package dev.inlay.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.Locale;

/** Java's primitive types. */
public enum Primitive implements Type {
    BOOLEAN(1),
    BYTE(8),
    SHORT(16),
    CHAR(16),
    INT(32),
    LONG(64),
    FLOAT(32),
    DOUBLE(64);

    private final int bits;

    Primitive(int bits) {
        this.bits = bits;
    }

    /** The natural width. */
    public int bits() {
        return bits;
    }

    public boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    /** Whether it is an integer with negative values. */
    public boolean isSigned() {
        return this == BYTE || this == SHORT || this == INT || this == LONG;
    }

    /** Its values as integers: 0 and 1 for a boolean, and the raw bits, unsigned, for a floating type. */
    public Interval range() {
        return Interval.ofWidth(bits, isSigned());
    }

    @Override
    public TypeName javaType() {
        return switch (this) {
            case BOOLEAN -> TypeName.BOOLEAN;
            case BYTE -> TypeName.BYTE;
            case SHORT -> TypeName.SHORT;
            case CHAR -> TypeName.CHAR;
            case INT -> TypeName.INT;
            case LONG -> TypeName.LONG;
            case FLOAT -> TypeName.FLOAT;
            case DOUBLE -> TypeName.DOUBLE;
        };
    }

    @Override
    public String displayName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
