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
 */
public record Declaration(Layout.Declared declared, Type type, Role role, Mode mode, Origin origin) {
    /** What the annotated type is to the layout. */
    public enum Role {
        /** It is the record or sealed interface that is laid out. */
        VARIANTS,
        /** It is an enum whose constants give the codes of those with the same names: its own, or another enum's. */
        CODES,
        /** Its records are the forms of another type. */
        FORMS,
        /** It only names an automatic layout of another type. */
        NAME
    }

    /** Who says where the bits go. */
    public sealed interface Mode {}

    /** The user does. */
    public record Explicit(int bits, boolean bigEndian, boolean msbFirst) implements Mode {}

    /** A strategy does. */
    public record Automatic(Strategy strategy, int pointerBits, boolean bigEndian) implements Mode {}

    /** The annotated type. */
    public ClassName name() {
        return declared.declaration();
    }
}
