package dev.inlay.samples.redblack;

import static dev.inlay.samples.redblack.Color.BLACK;
import static dev.inlay.samples.redblack.Color.RED;

import dev.inlay.runtime.Heap;

/** Adds keys to trees. The old tree stays as it was, and shares all but one path with the new. */
public final class Inserter implements Balance<PackedTree> {
    private final Heap heap;

    /** Builds in a heap that cannot move, as the pointers are addresses. */
    public Inserter(Heap heap) {
        this.heap = heap;
    }

    /** The tree that also has {@code key}. */
    public PackedTree insert(PackedTree tree, long key) {
        return below(tree, key).asNode().withColor(BLACK);
    }

    private PackedTree below(PackedTree tree, long key) {
        if (tree.isEmpty()) {
            return PackedTree.node(heap, RED, key, tree, tree);
        }
        PackedTree.Node node = tree.asNode();
        if (key == node.key()) {
            return tree;
        }
        PackedTree grown =
                key < node.key() ? node.withLeft(below(node.left(), key)) : node.withRight(below(node.right(), key));
        return BalanceMatcher.match(grown, this);
    }

    @Override
    public PackedTree rotate(long x, long y, long z, PackedTree a, PackedTree b, PackedTree c, PackedTree d) {
        return PackedTree.node(
                heap, RED, y, PackedTree.node(heap, BLACK, x, a, b), PackedTree.node(heap, BLACK, z, c, d));
    }

    @Override
    public PackedTree keep(PackedTree tree) {
        return tree;
    }
}
