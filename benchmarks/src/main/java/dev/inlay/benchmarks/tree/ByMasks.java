package dev.inlay.benchmarks.tree;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.inlay.benchmarks.harness.Cells;
import java.lang.foreign.MemorySegment;

/** The tree by hand, in the bytes of {@link Narrow}. A reference is 0, or twice the node's index with 1 added for black. */
final class ByMasks {
    private static final int RED = 0;
    private static final int BLACK = 1;

    private final Cells cells;

    private ByMasks(Cells cells) {
        this.cells = cells;
    }

    static long buildAndSum(Cells cells, long[] keys) {
        ByMasks trees = new ByMasks(cells);
        int tree = 0;
        for (long key : keys) {
            tree = trees.insert(tree, key) | BLACK;
        }
        return sum(cells.memory(), tree);
    }

    static long found(MemorySegment memory, int root, long[] keys) {
        long found = 0;
        for (long key : keys) {
            for (int tree = root; tree != 0; ) {
                long value = value(memory, tree);
                if (key == value) {
                    found++;
                    break;
                }
                tree = key < value ? left(memory, tree) : right(memory, tree);
            }
        }
        return found;
    }

    static long sum(MemorySegment memory, int tree) {
        return tree == 0 ? 0 : value(memory, tree) + sum(memory, left(memory, tree)) + sum(memory, right(memory, tree));
    }

    private int insert(int tree, long key) {
        if (tree == 0) {
            return node(RED, key, 0, 0);
        }
        MemorySegment memory = cells.memory();
        long value = value(memory, tree);
        if (key < value) {
            return grownLeft(tree & 1, value, insert(left(memory, tree), key), right(memory, tree));
        }
        return key > value ? grownRight(tree & 1, value, left(memory, tree), insert(right(memory, tree), key)) : tree;
    }

    private int grownLeft(int color, long value, int child, int right) {
        if (color == BLACK && isRed(child)) {
            MemorySegment m = cells.memory();
            int a = left(m, child);
            int b = right(m, child);
            if (isRed(a)) {
                return node(RED, value(m, child), a | BLACK, node(BLACK, value, b, right));
            }
            if (isRed(b)) {
                return node(
                        RED,
                        value(m, b),
                        node(BLACK, value(m, child), a, left(m, b)),
                        node(BLACK, value, right(m, b), right));
            }
        }
        return node(color, value, child, right);
    }

    private int grownRight(int color, long value, int left, int child) {
        if (color == BLACK && isRed(child)) {
            MemorySegment m = cells.memory();
            int a = left(m, child);
            int b = right(m, child);
            if (isRed(a)) {
                return node(
                        RED,
                        value(m, a),
                        node(BLACK, value, left, left(m, a)),
                        node(BLACK, value(m, child), right(m, a), b));
            }
            if (isRed(b)) {
                return node(RED, value(m, child), node(BLACK, value, left, a), b | BLACK);
            }
        }
        return node(color, value, left, child);
    }

    private int node(int color, long value, int left, int right) {
        long at = cells.allocate(16);
        cells.memory().set(JAVA_LONG_UNALIGNED, at, value);
        cells.memory().set(JAVA_LONG_UNALIGNED, at + 8, Integer.toUnsignedLong(left) | ((long) right << 32));
        return (int) (at >>> 3) | color;
    }

    private static boolean isRed(int tree) {
        return tree != 0 && (tree & 1) == RED;
    }

    private static long value(MemorySegment memory, int tree) {
        return memory.get(JAVA_LONG_UNALIGNED, offset(tree));
    }

    private static int left(MemorySegment memory, int tree) {
        return memory.get(JAVA_INT_UNALIGNED, offset(tree) + 8);
    }

    private static int right(MemorySegment memory, int tree) {
        return memory.get(JAVA_INT_UNALIGNED, offset(tree) + 12);
    }

    private static long offset(int tree) {
        return (tree & 0xfffffffeL) << 3;
    }
}
