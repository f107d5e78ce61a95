package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.model.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What lowering needs to know before it can find it out. The findings only grow, and are drawn from finite sets, so some
 * pass adds none: that pass has relied on nothing untrue, and its code is the one that is kept.
 */
final class Findings {
    private final Map<Instance, IdentityHashMap<Object, Arrivals>> arrivals = new HashMap<>();
    private final Map<Instance, Set<Instance>> callers = new HashMap<>();
    private final Set<Instance> heapUsers = new HashSet<>();
    private final Set<Type> changedArrays = new HashSet<>();
    private boolean grown;

    /** Whether anything was added since this was last asked. */
    boolean takeGrowth() {
        boolean result = grown;
        grown = false;
        return result;
    }

    /** What reaches the holder that belongs to a node of the syntax tree. */
    Arrivals at(Instance instance, Object node) {
        return arrivals.computeIfAbsent(instance, _ -> new IdentityHashMap<>())
                .computeIfAbsent(node, _ -> new Arrivals());
    }

    boolean usesHeap(Instance instance) {
        return heapUsers.contains(instance);
    }

    /** Notes that an instance needs the heap, and so does each that leads to it. */
    void useHeap(Instance instance) {
        Deque<Instance> pending = new ArrayDeque<>(List.of(instance));
        while (!pending.isEmpty()) {
            Instance next = pending.remove();
            if (heapUsers.add(next)) {
                grown = true;
                pending.addAll(callers.getOrDefault(next, Set.of()));
            }
        }
    }

    void call(Instance caller, Instance callee) {
        callers.computeIfAbsent(callee, _ -> new HashSet<>()).add(caller);
    }

    /** Whether any method stores into an array of this type. */
    boolean isChanged(Type array) {
        return changedArrays.contains(array);
    }

    void change(Type array) {
        grown |= changedArrays.add(array);
    }

    /** The values that reach one holder. */
    final class Arrivals {
        private final List<Holder.Alternative> alternatives = new ArrayList<>();
        private @Nullable Type type;
        private boolean mixed;

        List<Holder.Alternative> alternatives() {
            return List.copyOf(alternatives);
        }

        int indexOf(Holder.Alternative alternative) {
            if (!alternatives.contains(alternative)) {
                alternatives.add(alternative);
                grown = true;
            }
            return alternatives.indexOf(alternative);
        }

        /** Notes a value's data type, and tells whether values of several arrive, which must then be converted to one. */
        boolean mixes(Type arrived) {
            if (type == null) {
                type = arrived;
            } else if (!mixed && !type.equals(arrived)) {
                mixed = true;
                grown = true;
                alternatives.clear();
            }
            return mixed;
        }
    }
}
