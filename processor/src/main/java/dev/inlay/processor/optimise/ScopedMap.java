package dev.inlay.processor.optimise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map that forgets, at the end of a scope, what it learnt within it. */
final class ScopedMap<K, V> {
    private record Change<K, V>(K key, @Nullable V before) {}

    private final Map<K, V> entries = new HashMap<>();
    private final Deque<Change<K, V>> changes = new ArrayDeque<>();

    @Nullable
    V get(K key) {
        return entries.get(key);
    }

    void put(K key, V value) {
        changes.push(new Change<>(key, entries.put(key, value)));
    }

    /** The present state, for {@link #restore}. */
    int mark() {
        return changes.size();
    }

    void restore(int mark) {
        while (changes.size() > mark) {
            Change<K, V> change = changes.pop();
            entries.compute(change.key(), (_, _) -> change.before());
        }
    }
}
