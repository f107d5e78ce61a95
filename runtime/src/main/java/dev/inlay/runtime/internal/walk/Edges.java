package dev.inlay.runtime.internal.walk;

/** The children of numbered nodes. */
final class Edges {
    private static final int UNKNOWN = -1;

    /** For each node, where its entry in {@link #entries} starts. */
    private final Ints starts = new Ints();

    /** The number of a node's children, and then the children. Every node that has none shares the first entry. */
    private final Ints entries = new Ints();

    Edges() {
        entries.add(0);
    }

    int nodes() {
        return starts.size();
    }

    /** Adds the next node, whose children are not known yet. */
    void addNode() {
        starts.add(UNKNOWN);
    }

    boolean isKnown(int node) {
        return starts.get(node) != UNKNOWN;
    }

    /** Moves the end of a list, from an index on, to be the children of a node. */
    void define(int node, Ints list, int from) {
        if (from == list.size()) {
            starts.set(node, 0);
            return;
        }
        starts.set(node, entries.size());
        entries.add(list.size() - from);
        for (int i = from; i < list.size(); i++) {
            entries.add(list.get(i));
        }
        list.truncate(from);
    }

    int count(int node) {
        return entries.get(starts.get(node));
    }

    int child(int node, int index) {
        return entries.get(starts.get(node) + 1 + index);
    }
}
