package dev.inlay.processor.declaration;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Strategy;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;

/**
 * One {@code @Layout}.
 *
 * @param type the type whose values it holds
 * @param isFurther whether {@code of} names that type, so that the annotated type only describes memory
 */
public record Declaration(Layout.Declared declared, Type type, boolean isFurther, Mode mode, Origin origin) {
    /** Who says where the bits go. */
    public sealed interface Mode {}

    /** The user does. */
    public record Explicit(int bits, boolean bigEndian, boolean msbFirst) implements Mode {}

    /** A strategy does. */
    public record Automatic(Strategy strategy, int pointerBits) implements Mode {}

    /** The annotated type. */
    public ClassName name() {
        return declared.declaration();
    }
}
