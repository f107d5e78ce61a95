package dev.inlay.samples.redblack;

import static dev.inlay.samples.redblack.Color.BLACK;
import static dev.inlay.samples.redblack.Color.RED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.inlay.runtime.Heap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

final class BalanceTest {
    @Test
    void insertionKeepsTheKeysInOrderAndTheTreeBalanced() {
        try (Heap heap = Heap.create(1 << 22)) {
            Inserter inserter = new Inserter(heap);
            PackedTree tree = PackedTree.empty(heap);
            TreeSet<Long> expected = new TreeSet<>();
            for (long key : new Random(1).longs(2000, -1000, 1000).toArray()) {
                expected.add(key);
                tree = inserter.insert(tree, key);
            }
            List<Long> keys = new ArrayList<>();
            blackHeight(tree.unpack(), RED, keys);
            assertEquals(List.copyOf(expected), keys);
        }
    }

    /** Baudon, Radanne and Gonnord need 21 switches, and on one path up to 13 switches and 3 blocks. */
    @Test
    void needsFewerSwitchesThanThePublishedTree() {
        assertEquals(
                List.of(
                        "switches: 7",
                        "switches on a path: least 1, mean 4.55, most 7",
                        "blocks entered on a path: least 0, mean 2.00, most 3"),
                BalanceMatcher.describe()
                        .lines()
                        .filter(line -> line.startsWith("switches") || line.startsWith("blocks"))
                        .toList());
    }

    /** Checks both invariants on the way, and collects the keys from left to right. */
    private static int blackHeight(Tree tree, Color parent, List<Long> keys) {
        if (!(tree instanceof Tree.Node node)) {
            return 0;
        }
        assertFalse(parent == RED && node.color() == RED, "a red node is the root or has a red parent");
        int left = blackHeight(node.left(), node.color(), keys);
        keys.add(node.key());
        assertEquals(left, blackHeight(node.right(), node.color(), keys));
        return node.color() == BLACK ? left + 1 : left;
    }
}
