package dev.inlay.processor.pattern;

import dev.inlay.processor.model.Type;
import java.util.HashMap;
import java.util.Map;

/** The names of the types met so far. Listing those of a large type costs more than reading a pattern does. */
public final class Vocabulary {
    private final Map<Type, Names> names = new HashMap<>();

    Names of(Type type) {
        return names.computeIfAbsent(type, Names::new);
    }
}
