package dev.inlay.runtime.internal.walk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static Edges edges(int nodes, IntFunction<IntStream> children) {
        Edges edges = new Edges();
        for (int node = 0; node < nodes; node++) {
            Ints list = new Ints();
            children.apply(node).boxed().toList().reversed().forEach(list::add);
            edges.define(node, list, 0);
        }
        return edges;
    }

    private static List<Integer> order(Edges edges) {
        List<Integer> order = new ArrayList<>();
        new Placement(edges, order::add).place(0);
        return order;
    }

    @Test
    void fourLevelsOfATreeLieSideBySide() {
        // Eight levels, numbered as in a binary heap, above one shared leaf.
        int leaf = 255;
        List<Integer> order = order(edges(
                leaf + 1,
                node -> node == leaf
                        ? IntStream.empty()
                        : IntStream.of(Math.min(leaf, 2 * node + 1), Math.min(leaf, 2 * node + 2))));
        assertEquals(leaf, order.removeFirst());
        for (int start = 0; start < leaf; start += 15) {
            int root = order.get(start + 14);
            List<Integer> cluster = IntStream.range(0, 4)
                    .flatMap(level -> IntStream.range(((root + 1) << level) - 1, ((root + 2) << level) - 1))
                    .boxed()
                    .toList();
            assertEquals(
                    cluster, order.subList(start, start + 15).stream().sorted().toList());
        }
    }

    @Test
    void sharedNodesAreWrittenOnceAndBeforeAllTheirParents() {
        Random random = new Random(1);
        int nodes = 200;
        for (int round = 0; round < 100; round++) {
            Edges edges = edges(
                    nodes,
                    node -> node == nodes - 1
                            ? IntStream.empty()
                            : IntStream.concat(
                                    random.ints(random.nextInt(4), node + 1, nodes), IntStream.of(node + 1)));
            List<Integer> order = order(edges);
            assertEquals(
                    IntStream.range(0, nodes).boxed().toList(),
                    order.stream().sorted().toList());
            for (int node = 0; node < nodes; node++) {
                for (int k = 0; k < edges.count(node); k++) {
                    assertTrue(order.indexOf(edges.child(node, k)) < order.indexOf(node));
                }
            }
        }
    }
}
