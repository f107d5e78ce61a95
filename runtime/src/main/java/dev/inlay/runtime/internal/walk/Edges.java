package dev.inlay.runtime.internal.walk;

/** The children of numbered nodes. */
final class Edges {
    /** For each node, where its entry in {@link #entries} starts. */
    private final Ints starts = new Ints();

    /** The number of a node's children, and then the children. Every node that has none shares the first entry. */
    private final Ints entries = new Ints();

    Edges() {
        entries.add(0);
    }

    /** One more than the greatest node that was defined. */
    int nodes() {
        return starts.size();
    }

    /** Pops a stack down to a size, for the children of a node. */
    void define(int node, Ints stack, int from) {
        while (starts.size() <= node) {
            starts.add(0);
        }
        if (stack.size() > from) {
            starts.set(node, entries.size());
            entries.add(stack.size() - from);
            while (stack.size() > from) {
                entries.add(stack.pop());
            }
        }
    }

    int count(int node) {
        return entries.get(starts.get(node));
    }

    int child(int node, int index) {
        return entries.get(starts.get(node) + 1 + index);
    }
}
