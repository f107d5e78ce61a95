package dev.inlay.processor.declaration;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Ptr}.
 *
 * @param align a power of two, if the user gave one
 */
public record Ptr(@Nullable Ranges at, OptionalInt align, boolean absolute) {
    public static final Ptr PLAIN = new Ptr(null, OptionalInt.empty(), false);
}
