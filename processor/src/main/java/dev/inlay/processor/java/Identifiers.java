package dev.inlay.processor.java;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Makes distinct Java identifiers out of any hints. A name is free again once the scope that took it has ended. */
final class Identifiers {
    /** Legal as identifiers, but not in every place. */
    private static final Set<String> CONTEXTUAL = Set.of("yield", "var", "record", "when");

    private record Taken(String name, String stem, int suffix) {}

    private final Set<String> reserved;
    private final Set<String> live = new HashSet<>();
    private final Map<String, Integer> nextSuffix = new HashMap<>();
    private final Deque<Taken> taken = new ArrayDeque<>();

    Identifiers(Set<String> reserved) {
        this.reserved = reserved;
    }

    /** The hint itself where it is legal and free, or else something like it. */
    String take(String hint) {
        String stem = legal(hint);
        int first = nextSuffix.getOrDefault(stem, 1);
        int suffix = first;
        while (reserved.contains(numbered(stem, suffix)) || !live.add(numbered(stem, suffix))) {
            suffix++;
        }
        nextSuffix.put(stem, suffix + 1);
        taken.push(new Taken(numbered(stem, suffix), stem, first));
        return taken.element().name();
    }

    /** Runs {@code scope}, and frees the names that it took. */
    void scoped(Runnable scope) {
        int outer = taken.size();
        scope.run();
        while (taken.size() > outer) {
            Taken last = taken.pop();
            live.remove(last.name());
            nextSuffix.put(last.stem(), last.suffix());
        }
    }

    private static String numbered(String stem, int suffix) {
        if (suffix == 1) {
            return stem;
        }
        return stem + (Character.isDigit(stem.charAt(stem.length() - 1)) ? "_" : "") + suffix;
    }

    private static String legal(String hint) {
        StringBuilder name = new StringBuilder();
        hint.codePoints()
                .map(c -> Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c) ? c : '_')
                .forEach(name::appendCodePoint);
        if (name.isEmpty() || !Character.isJavaIdentifierStart(name.codePointAt(0))) {
            name.insert(0, 'v');
        }
        String text = name.toString();
        return SourceVersion.isKeyword(text) || CONTEXTUAL.contains(text) ? text + "_" : text;
    }
}
