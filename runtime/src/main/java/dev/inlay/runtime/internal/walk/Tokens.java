package dev.inlay.runtime.internal.walk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The start of a value, read from left to right and only as far as it is asked for. Nothing is remembered, so a shared
 * part is read each time: the caller must stop at some point.
 */
final class Tokens extends Walk implements Reader {
    private static final Token END = new Token.End();

    /**
     * A child that has not been read yet.
     *
     * @param landmark the last node on the way here whose depth is a power of two. A path that goes round a cycle meets its
     *     landmark again before it is three times as long as its first round (Brent's method).
     */
    record Child(
            Step step,
            long word,
            @Nullable Object wide,
            long depth,
            @Nullable Child landmark) implements Token {}

    private final boolean prints;
    private final int longest;

    /** What is to come, the next one last. */
    private final List<Token> pending = new ArrayList<>();

    private Child parent;

    /** A sequence is cut after {@code longest} elements, so the caller must stop before that. */
    Tokens(Start root, boolean prints, int longest) {
        super(root);
        this.prints = prints;
        this.longest = longest;
        this.parent = new Child(root.step, root.word, root.object, 1, null);
        pending.add(parent);
    }

    boolean hasNext() {
        return !pending.isEmpty();
    }

    /** The next token, which is no child. */
    Token next() {
        while (pending.getLast() instanceof Child child) {
            pending.removeLast();
            int from = pending.size();
            parent = child;
            visit(child.step, child.word, child.wide);
            Collections.reverse(pending.subList(from, pending.size()));
        }
        return pending.removeLast();
    }

    @Override
    void reach(Step next, long childWord, @Nullable Object childObject) {
        Child landmark = Long.bitCount(parent.depth) == 1 ? parent : parent.landmark;
        if (landmark != null
                && landmark.step.equals(next)
                && landmark.word == childWord
                && Wide.same(landmark.wide, childObject)) {
            throw cycle();
        }
        pending.add(new Child(next, childWord, childObject, parent.depth + 1, landmark));
    }

    @Override
    public boolean seen() {
        return false;
    }

    @Override
    public boolean exploring() {
        return false;
    }

    @Override
    public void spans(long bytes) {}

    @Override
    public boolean prints() {
        return prints;
    }

    @Override
    public void variant(int index, String template) {
        pending.add(new Token.Variant(index, template));
    }

    @Override
    public int sequence(int length) {
        pending.add(new Token.Sequence(length));
        return Math.min(length, longest);
    }

    @Override
    public void end() {
        pending.add(END);
    }

    @Override
    public void number(long value) {
        pending.add(new Token.Whole(value));
    }

    @Override
    public void leaf(Object value) {
        pending.add(new Leaf(value));
    }
}
