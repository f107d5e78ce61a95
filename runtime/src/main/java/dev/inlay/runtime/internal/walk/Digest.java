package dev.inlay.runtime.internal.walk;

import org.jspecify.annotations.Nullable;

/** Sums up a value in one long, from its leaves upwards. Equal values get equal digests, whatever their forms. */
final class Digest extends Graph implements Reader {
    /** How digests are made. */
    interface Rule {
        /** The digest of a variant or a sequence: its index or length and then its parts, from an index on. */
        long of(Longs parts, int from);

        long of(Leaf leaf);
    }

    /** Digests that seldom collide, and are the same in every run. */
    static final Rule HASH = new Rule() {
        @Override
        public long of(Longs parts, int from) {
            return parts.hash(1, from);
        }

        @Override
        public long of(Leaf leaf) {
            return leaf.hashCode();
        }
    };

    private final Rule rule;
    private final Longs parts = new Longs();

    /** Where the parts of each variant or sequence that has been started begin. */
    private final Ints starts = new Ints();

    private Digest(Start root, Rule rule) {
        super(root);
        this.rule = rule;
    }

    static long of(Start root, Rule rule) {
        Digest digest = new Digest(root, rule);
        return digest.wordOf(digest.explore(root));
    }

    @Override
    void finish(int node, Step step, int from) {
        parts.truncate(0);
        super.finish(node, step, from);
        giveWord(parts.get(0));
    }

    @Override
    void reach(Step next, long childWord, @Nullable Object childObject) {
        if (exploring()) {
            super.reach(next, childWord, childObject);
        } else {
            parts.add(takeWord());
        }
    }

    @Override
    public boolean prints() {
        return false;
    }

    @Override
    public void variant(int index, String template) {
        start(index);
    }

    @Override
    public int sequence(int length) {
        start(length);
        return length;
    }

    private void start(int first) {
        if (!exploring()) {
            starts.add(parts.size());
            parts.add(first);
        }
    }

    @Override
    public void end() {
        if (!exploring()) {
            int from = starts.pop();
            parts.set(from, rule.of(parts, from));
            parts.truncate(from + 1);
        }
    }

    @Override
    public void number(long value) {
        if (!exploring()) {
            parts.add(value);
        }
    }

    @Override
    public void leaf(Object value) {
        if (!exploring()) {
            parts.add(rule.of(new Leaf(value)));
        }
    }
}
