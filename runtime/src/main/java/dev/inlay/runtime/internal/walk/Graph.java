package dev.inlay.runtime.internal.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes a result for each node from those of its children. Each step runs twice at a node: all nodes are explored first,
 * so a cycle is found before anything is made, and they are then finished in any order that has children first.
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
    private final List<Step> steps = new ArrayList<>();
    private final Edges edges = new Edges();

    /** The roots, and after them the children so far of each open node. */
    private final Ints found = new Ints();

    private final Ints closed = new Ints();
    private boolean exploring = true;
    private long[] wordResults = {};
    private @Nullable Object[] objectResults = {};
    private int current;
    private int taken;

    Graph(Node root) {
        super(root, true);
    }

    /** Explores all that a root reaches, and gives the root's number. */
    final int explore(Node root) {
        traverse(root);
        return found.pop();
    }

    final Edges edges() {
        return edges;
    }

    /** Finishes the nodes in the order in which a recursive function would. */
    final void finishAll() {
        for (int i = 0; i < closed.size(); i++) {
            finish(closed.get(i));
        }
    }

    /** Finishes a node whose children are finished. Nothing can be explored afterwards. */
    void finish(int node) {
        exploring = false;
        current = node;
        taken = 0;
        visit(steps.get(node), nodes.word(node), nodes.object(node));
        if (taken != edges.count(node)) {
            throw changed();
        }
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
        int node = numberIn(nodes);
        if (node == edges.nodes()) {
            begin(node);
            return false;
        }
        if (!edges.isKnown(node)) {
            throw cycle();
        }
        found.add(node);
        return true;
    }

    /** Takes the place of {@link #seen} for a plain object with no child and no block, which gains nothing by sharing. */
    public final boolean passes() {
        if (exploring) {
            begin(nodes.unlisted(object()));
        }
        return exploring;
    }

    private void begin(int node) {
        steps.add(step());
        edges.addNode();
        open((long) node << Integer.SIZE | found.size());
    }

    @Override
    final void close(long ticket) {
        int node = (int) (ticket >>> Integer.SIZE);
        edges.define(node, found, (int) ticket);
        found.add(node);
        closed.add(node);
    }

    /** The result of the next child, in the order in which they were reached. */
    public final long takeWord() {
        return wordOf(nextChild());
    }

    public final long[] takeWords() {
        return (long[]) takeObject();
    }

    public final Object takeObject() {
        return objectOf(nextChild());
    }

    private int nextChild() {
        if (taken == edges.count(current)) {
            throw changed();
        }
        return edges.child(current, taken++);
    }

    /** Sets the result of the node. */
    public final void giveWord(long result) {
        if (wordResults.length == 0) {
            wordResults = new long[edges.nodes()];
        }
        wordResults[current] = result;
    }

    public final void giveWords(long[] result) {
        giveObject(result);
    }

    public final void giveObject(Object result) {
        if (objectResults.length == 0) {
            objectResults = new Object[edges.nodes()];
        }
        objectResults[current] = result;
    }

    final long wordOf(int node) {
        return wordResults[node];
    }

    final Object objectOf(int node) {
        return Objects.requireNonNull(objectResults[node]);
    }

    /** The result of a node that gave a word of any width. */
    final long[] wordsOf(int node) {
        return node < objectResults.length && objectResults[node] instanceof long[] wide
                ? wide
                : new long[] {wordOf(node)};
    }
}
