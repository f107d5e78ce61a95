package dev.inlay.processor.matcher;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.model.Type;

/** One class that {@code @Match} lists. */
public sealed interface Scrutinee {
    /** A primitive or an enum, passed as itself. */
    record Scalar(Type type) implements Scrutinee {}

    /** A value in the layout that {@code declaration} describes, passed as its handle. */
    record Packed(ClassName declaration) implements Scrutinee {}
}
