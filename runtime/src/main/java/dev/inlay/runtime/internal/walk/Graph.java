package dev.inlay.runtime.internal.walk;

import java.util.Objects;

/**
 * Makes a result for each node from those of its children. Each step runs twice at a node: to explore it, and to finish it
 * once its children are finished.
 *
 * {@snippet :
 * if (graph.seen()) return;
 * if (graph.exploring()) {
 *     graph.reachWord(UNPACK_TREE, left);
 *     graph.reachWord(UNPACK_TREE, right);
 * } else {
 *     graph.giveObject(new Node(value, (Tree) graph.takeObject(), (Tree) graph.takeObject()));
 * }
 * }
 */
public sealed class Graph extends Traversal permits Builder, Digest {
    private final NodeTable nodes = new NodeTable();

    /** For each node, whether it is closed, 64 to a long. */
    private final Longs closed = new Longs();

    /** The steps of the open nodes. */
    private final References<Step> steps = new References<>();

    /** The children so far of each open node. The last one is explored first, so the first ends up on top. */
    private final Ints found = new Ints();

    private final Longs wordResults = new Longs();
    private final References<Object> objectResults = new References<>();
    private boolean exploring = true;
    private int depth;
    private int current;
    private int floor;

    Graph(Start root) {
        super(root);
    }

    /** Goes over all that a root reaches, and gives the root's number. */
    final int explore(Start root) {
        traverse(root);
        return found.pop();
    }

    @Override
    public final boolean exploring() {
        return exploring;
    }

    @Override
    public final boolean seen() {
        if (!exploring) {
            return false;
        }
        int known = nodes.size();
        int node = numberIn(nodes);
        if (node == known) {
            steps.set(depth++, step());
            open((long) node << Integer.SIZE | found.size());
            return false;
        }
        if (node / Long.SIZE >= closed.size() || (closed.get(node / Long.SIZE) & 1L << node) == 0) {
            throw cycle();
        }
        found.add(node);
        return true;
    }

    @Override
    final void close(long ticket) {
        int node = (int) (ticket >>> Integer.SIZE);
        closed.extend(node / Long.SIZE + 1);
        closed.set(node / Long.SIZE, closed.get(node / Long.SIZE) | 1L << node);
        explored(node, Objects.requireNonNull(steps.get(--depth)), found, (int) ticket);
        found.add(node);
    }

    /** Takes a node's children off the top of a stack, down to a size. Here the node is finished at once. */
    void explored(int node, Step step, Ints children, int from) {
        finish(node, step, from);
    }

    /** Finishes a node whose children are finished, and lie on the stack above a size. */
    void finish(int node, Step step, int from) {
        exploring = false;
        current = node;
        floor = from;
        visit(step, nodes.word(node), nodes.object(node));
        if (found.size() != from) {
            throw changed();
        }
        exploring = true;
    }

    /** The stack that {@link #finish} takes children from. */
    final Ints found() {
        return found;
    }

    /** Makes the node that is being explored a new one with no key, whose result is to be given at once. */
    final int addLeaf() {
        current = nodes.unlisted();
        found.add(current);
        return current;
    }

    /** The result of the next child, in the order in which they were reached. */
    public final long takeWord() {
        return wordOf(nextChild());
    }

    /** As {@link #takeWord}, for a wider word. */
    public final long[] takeWords() {
        return (long[]) takeObject();
    }

    /** As {@link #takeWord}, for a plain object. */
    public final Object takeObject() {
        return objectOf(nextChild());
    }

    private int nextChild() {
        if (found.size() == floor) {
            throw changed();
        }
        return found.pop();
    }

    /** Sets the result of the node. */
    public final void giveWord(long result) {
        wordResults.extend(nodes.size());
        wordResults.set(current, result);
    }

    /** As {@link #giveWord}, for a wider word. */
    public final void giveWords(long[] result) {
        giveObject(result);
    }

    /** As {@link #giveWord}, for a plain object. */
    public final void giveObject(Object result) {
        objectResults.set(current, result);
    }

    final long wordOf(int node) {
        return wordResults.get(node);
    }

    final Object objectOf(int node) {
        return Objects.requireNonNull(objectResults.get(node));
    }

    /** The result of a node that gave a word of any width. */
    final long[] wordsOf(int node) {
        return objectResults.get(node) instanceof long[] wide ? wide : new long[] {wordOf(node)};
    }
}
