package dev.inlay.processor.strategy;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Strategy;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.model.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a layout hands down to the anonymous layouts of its components.
 *
 * @param strategy null where the user says where bits go
 * @param picks the declarations that stand in for some types' own
 */
record Style(
        @Nullable Strategy strategy, int pointerBits, boolean bigEndian, boolean msbFirst, Map<Type, ClassName> picks) {
    /** That of an explicit layout with every default. */
    static final Style PLAIN = new Style(null, Long.SIZE, false, false, Map.of());

    Style {
        picks = Map.copyOf(picks);
    }

    static Style of(Declaration.Mode mode) {
        return switch (mode) {
            case Declaration.Explicit(var _, var bigEndian, var msbFirst) ->
                new Style(null, Long.SIZE, bigEndian, msbFirst, Map.of());
            case Declaration.Automatic(var strategy, var pointerBits, var bigEndian) ->
                new Style(strategy, pointerBits, bigEndian, false, Map.of());
        };
    }

    Style with(@Nullable Strategy other) {
        return new Style(other, pointerBits, bigEndian, msbFirst, picks);
    }

    Style picking(Type type, ClassName declaration) {
        Map<Type, ClassName> more = new HashMap<>(picks);
        more.put(type, declaration);
        return new Style(strategy, pointerBits, bigEndian, msbFirst, more);
    }

    /** Whether bits are numbered and filled from the most significant. Strategies never do that. */
    boolean fillsFromTop() {
        return msbFirst && strategy == null;
    }
}
