package dev.inlay.benchmarks.tree;

import static dev.inlay.samples.redblack.Color.BLACK;
import static dev.inlay.samples.redblack.Color.RED;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;
import dev.inlay.samples.redblack.Color;
import dev.inlay.samples.redblack.Tree;
import dev.inlay.samples.redblack.Tree.Node;

/** Okasaki's insertion on records, which is also the kernel. */
@Kernel(layouts = Narrow.class)
@NativeLibrary("benchmarks")
final class Trees {
    private Trees() {}

    static Tree build(long[] keys) {
        Tree tree = new Tree.Empty();
        for (long key : keys) {
            tree = insert(tree, key);
            if (tree instanceof Node root && root.color() == RED) {
                tree = new Node(BLACK, root.key(), root.left(), root.right());
            }
        }
        return tree;
    }

    static long found(Tree root, long[] keys) {
        long found = 0;
        for (long key : keys) {
            Tree tree = root;
            while (tree instanceof Node node) {
                if (key == node.key()) {
                    found++;
                    break;
                }
                tree = key < node.key() ? node.left() : node.right();
            }
        }
        return found;
    }

    static long sum(Tree tree) {
        return tree instanceof Node node ? node.key() + sum(node.left()) + sum(node.right()) : 0;
    }

    private static Tree insert(Tree tree, long key) {
        if (!(tree instanceof Node(var color, var value, var left, var right))) {
            return new Node(RED, key, tree, tree);
        }
        if (key < value) {
            return grownLeft(color, value, insert(left, key), right);
        }
        return key > value ? grownRight(color, value, left, insert(right, key)) : tree;
    }

    private static Tree grownLeft(Color color, long value, Tree left, Tree right) {
        if (color == BLACK && left instanceof Node child && child.color() == RED) {
            if (child.left() instanceof Node low && low.color() == RED) {
                return new Node(
                        RED,
                        child.key(),
                        black(low.key(), low.left(), low.right()),
                        black(value, child.right(), right));
            }
            if (child.right() instanceof Node low && low.color() == RED) {
                return new Node(
                        RED, low.key(), black(child.key(), child.left(), low.left()), black(value, low.right(), right));
            }
        }
        return new Node(color, value, left, right);
    }

    private static Tree grownRight(Color color, long value, Tree left, Tree right) {
        if (color == BLACK && right instanceof Node child && child.color() == RED) {
            if (child.left() instanceof Node low && low.color() == RED) {
                return new Node(
                        RED, low.key(), black(value, left, low.left()), black(child.key(), low.right(), child.right()));
            }
            if (child.right() instanceof Node low && low.color() == RED) {
                return new Node(
                        RED, child.key(), black(value, left, child.left()), black(low.key(), low.left(), low.right()));
            }
        }
        return new Node(color, value, left, right);
    }

    private static Tree black(long value, Tree left, Tree right) {
        return new Node(BLACK, value, left, right);
    }
}
