package dev.inlay.processor.declaration;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A {@code @Bits}. */
public record Bits(OptionalInt width, @Nullable Ranges at, boolean signed, int shift, long bias, boolean stolen) {
    /** What holds for a component without one. */
    public static final Bits NONE = new Bits(OptionalInt.empty(), null, false, 0, 0, false);

    /** Whether it changes how a number turns into bits. */
    public boolean isArithmetic() {
        return signed || shift != 0 || bias != 0;
    }
}
