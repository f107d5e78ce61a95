package dev.inlay.runtime.internal.walk;

import java.util.function.IntConsumer;

/**
 * Orders the nodes of a graph for the cache, children before parents. The graph is cut, from the root down, into
 * <i>clusters</i> of the 15 nodes nearest to their own root, and a cluster is written in one go after all that lies below
 * it. In a binary tree, four steps of a search then stay within 15 neighbouring blocks; in depth-first order, every other
 * step jumps over a whole subtree.
 *
 * <p>Nodes without children, such as strings, do not count, and are written beside their parent.
 */
final class Placement {
    private static final int CLUSTER = 15;

    private static final byte FREE = 0;
    private static final byte CLAIMED = 1;
    private static final byte WRITTEN = 2;

    private final Edges edges;
    private final IntConsumer writer;
    private final byte[] states;

    /** A node to start a cluster at, or the complement of a node whose cluster is to be written. */
    private final Ints tasks = new Ints();

    private final Ints members = new Ints();
    private final Ints path = new Ints();

    Placement(Edges edges, IntConsumer writer) {
        this.edges = edges;
        this.writer = writer;
        this.states = new byte[edges.nodes()];
    }

    /** Gives the writer each node that a root reaches and that it has not had. */
    void place(int root) {
        tasks.add(root);
        while (tasks.size() > 0) {
            int task = tasks.pop();
            if (task < 0) {
                write(~task);
            } else if (states[task] == FREE) {
                tasks.add(~task);
                claimCluster(task);
            }
        }
    }

    private void claimCluster(int root) {
        members.truncate(0);
        claim(root);
        for (int i = 0; i < members.size(); i++) {
            int member = members.get(i);
            for (int k = 0; k < edges.count(member) && members.size() < CLUSTER; k++) {
                if (isFreeParent(edges.child(member, k))) {
                    claim(edges.child(member, k));
                }
            }
        }
        for (int i = members.size() - 1; i >= 0; i--) {
            int member = members.get(i);
            for (int k = edges.count(member) - 1; k >= 0; k--) {
                if (isFreeParent(edges.child(member, k))) {
                    tasks.add(edges.child(member, k));
                }
            }
        }
    }

    private boolean isFreeParent(int node) {
        return states[node] == FREE && edges.count(node) > 0;
    }

    private void claim(int node) {
        states[node] = CLAIMED;
        members.add(node);
    }

    /** Writes all that is still missing from a root down: its cluster, and whatever it shares with one further up. */
    private void write(int root) {
        path.add(root);
        while (path.size() > 0) {
            int next = path.pop();
            if (next < 0) {
                writer.accept(~next);
            } else if (states[next] != WRITTEN) {
                states[next] = WRITTEN;
                path.add(~next);
                for (int k = edges.count(next) - 1; k >= 0; k--) {
                    path.add(edges.child(next, k));
                }
            }
        }
    }
}
