package dev.inlay.processor.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The static methods of {@code Math}, {@code Integer}, {@code Long}, {@code Float} and {@code Double} that take and give
 * primitives, and have one exact result. A name means the same in each of these classes.
 */
public enum Intrinsic {
    ABS("abs"),
    MIN("min"),
    MAX("max"),
    SUM("sum"),
    SIGNUM("signum"),
    COMPARE("compare"),
    CLAMP("clamp"),
    HASH_CODE("hashCode"),

    ABS_EXACT("absExact"),
    ADD_EXACT("addExact"),
    SUBTRACT_EXACT("subtractExact"),
    MULTIPLY_EXACT("multiplyExact"),
    UNSIGNED_MULTIPLY_EXACT("unsignedMultiplyExact"),
    POW_EXACT("powExact"),
    UNSIGNED_POW_EXACT("unsignedPowExact"),
    INCREMENT_EXACT("incrementExact"),
    DECREMENT_EXACT("decrementExact"),
    NEGATE_EXACT("negateExact"),
    TO_INT_EXACT("toIntExact"),
    DIVIDE_EXACT("divideExact"),
    FLOOR_DIV_EXACT("floorDivExact"),
    CEIL_DIV_EXACT("ceilDivExact"),

    FLOOR_DIV("floorDiv"),
    FLOOR_MOD("floorMod"),
    CEIL_DIV("ceilDiv"),
    CEIL_MOD("ceilMod"),
    MULTIPLY_FULL("multiplyFull"),
    MULTIPLY_HIGH("multiplyHigh"),
    UNSIGNED_MULTIPLY_HIGH("unsignedMultiplyHigh"),
    COMPARE_UNSIGNED("compareUnsigned"),
    DIVIDE_UNSIGNED("divideUnsigned"),
    REMAINDER_UNSIGNED("remainderUnsigned"),
    TO_UNSIGNED_LONG("toUnsignedLong"),

    BIT_COUNT("bitCount"),
    LEADING_ZEROS("numberOfLeadingZeros"),
    TRAILING_ZEROS("numberOfTrailingZeros"),
    HIGHEST_ONE_BIT("highestOneBit"),
    LOWEST_ONE_BIT("lowestOneBit"),
    REVERSE("reverse"),
    REVERSE_BYTES("reverseBytes"),
    ROTATE_LEFT("rotateLeft"),
    ROTATE_RIGHT("rotateRight"),
    COMPRESS("compress"),
    EXPAND("expand"),

    SQRT("sqrt"),
    FLOOR("floor"),
    CEIL("ceil"),
    RINT("rint"),
    ROUND("round"),
    FMA("fma"),
    IEEE_REMAINDER("IEEEremainder"),
    COPY_SIGN("copySign"),
    GET_EXPONENT("getExponent"),
    ULP("ulp"),
    NEXT_UP("nextUp"),
    NEXT_DOWN("nextDown"),
    NEXT_AFTER("nextAfter"),
    SCALB("scalb"),
    IS_NAN("isNaN"),
    IS_INFINITE("isInfinite"),
    IS_FINITE("isFinite"),
    TO_BITS("floatToIntBits", "doubleToLongBits"),
    TO_RAW_BITS("floatToRawIntBits", "doubleToRawLongBits"),
    FROM_BITS("intBitsToFloat", "longBitsToDouble"),
    TO_FLOAT16("floatToFloat16"),
    FROM_FLOAT16("float16ToFloat");

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> names;

    Intrinsic(String... names) {
        this.names = List.of(names);
    }

    /** The one that Java calls {@code name}. */
    public static Optional<Intrinsic> named(String name) {
        return Arrays.stream(values()).filter(each -> each.names.contains(name)).findFirst();
    }
}
