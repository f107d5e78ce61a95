package dev.inlay.benchmarks.tree;

import dev.inlay.benchmarks.harness.Cells;
import dev.inlay.benchmarks.harness.Memories;
import dev.inlay.benchmarks.harness.Peer;
import dev.inlay.benchmarks.harness.Trial;
import dev.inlay.benchmarks.harness.Workload;
import dev.inlay.runtime.Heap;
import dev.inlay.samples.redblack.Tree;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToLongBiFunction;

/** The workloads. Readers get a tree with no garbage in it: after a collection, a {@code copyTo} or a copy by hand. */
public final class TreeJobs {
    private static final int SMALL = 2_000;
    private static final int LARGE = 1_000_000;

    private TreeJobs() {}

    public static Workload insert() {
        return Workload.of("insert", "key", SMALL, LARGE)
                .slow()
                .with("records", size -> building(size, keys -> () -> Trees.sum(Trees.build(keys))))
                .with("masks", size -> building(size, keys -> Cells.afresh(cells -> ByMasks.buildAndSum(cells, keys))))
                .with(
                        "Inlay kernel, Java",
                        size -> building(
                                size, keys -> Cells.onNewHeap(heap -> PackedTrees.sum(PackedTrees.build(heap, keys)))))
                .with(
                        "Inlay kernel, native",
                        size -> building(
                                size, keys -> Cells.onNewHeap(heap -> NativeTrees.sum(NativeTrees.build(heap, keys)))))
                .with("Rust, Rc", size -> peer(Peer.RUST, "insert", size))
                .with("C, arena", size -> peer(Peer.C, "insert", size));
    }

    public static Workload lookup() {
        return Workload.of("lookup", "key", SMALL, LARGE)
                .slow()
                .with("records", size -> plain(size, Trees::found))
                .with(
                        "masks",
                        size -> packed(
                                size, (tree, keys) -> ByMasks.found(tree.heap().segment(), (int) tree.bits(), keys)))
                .with("FlatBuffers", size -> flat(size, FlatNode::found))
                .with("Inlay accessors", size -> packed(size, TreeJobs::foundByAccessors))
                .with("Inlay kernel, Java", size -> packed(size, PackedTrees::found))
                .with("Inlay kernel, native", size -> packed(size, NativeTrees::found))
                .with("Rust, Rc", size -> peer(Peer.RUST, "lookup", size))
                .with("C, arena", size -> peer(Peer.C, "lookup", size));
    }

    public static Workload sum() {
        return Workload.of("sum", "node", SMALL, LARGE)
                .with("records", size -> plain(size, (tree, _) -> Trees.sum(tree)))
                .with(
                        "masks",
                        size -> packed(
                                size, (tree, _) -> ByMasks.sum(tree.heap().segment(), (int) tree.bits())))
                .with("FlatBuffers", size -> flat(size, (buffer, _) -> FlatNode.sum(buffer)))
                .with("Inlay accessors", size -> packed(size, (tree, _) -> sumByAccessors(tree)))
                .with("Inlay kernel, Java", size -> packed(size, (tree, _) -> PackedTrees.sum(tree)))
                .with("Inlay kernel, native", size -> packed(size, (tree, _) -> NativeTrees.sum(tree)))
                .with("Rust, Rc", size -> peer(Peer.RUST, "sum", size))
                .with("C, arena", size -> peer(Peer.C, "sum", size))
                .with(
                        "bare read",
                        size -> Memories.bareRead(
                                16L * size,
                                new Trial(() -> Arrays.stream(keys(size)).sum(), 0)));
    }

    private static long foundByAccessors(PackedNarrow root, long[] keys) {
        long found = 0;
        for (long key : keys) {
            found += contains(root, key) ? 1 : 0;
        }
        return found;
    }

    private static boolean contains(PackedNarrow root, long key) {
        PackedNarrow tree = root;
        while (tree.isNode()) {
            PackedNarrow.Node node = tree.asNode();
            if (key == node.key()) {
                return true;
            }
            tree = key < node.key() ? node.left() : node.right();
        }
        return false;
    }

    private static long sumByAccessors(PackedNarrow tree) {
        return tree.variant() instanceof PackedNarrow.Node node
                ? node.key() + sumByAccessors(node.left()) + sumByAccessors(node.right())
                : 0;
    }

    private static long[] keys(int size) {
        return new SplittableRandom(3).longs(size).toArray();
    }

    private static Trial building(int size, Function<long[], LongSupplier> job) {
        return new Trial(job.apply(keys(size)), 0);
    }

    private static Trial plain(int size, ToLongBiFunction<Tree, long[]> job) {
        long[] keys = keys(size);
        Tree tree = Trees.build(keys);
        return new Trial(() -> job.applyAsLong(tree, keys), size * Memories.sizeOf(tree));
    }

    private static Trial packed(int size, ToLongBiFunction<PackedNarrow, long[]> job) {
        long[] keys = keys(size);
        try (Heap scratch = Heap.create()) {
            PackedNarrow tree = NativeTrees.build(scratch, keys).copyTo(Heap.create());
            return new Trial(() -> job.applyAsLong(tree, keys), tree.footprint());
        }
    }

    private static Trial flat(int size, ToLongBiFunction<ByteBuffer, long[]> job) {
        long[] keys = keys(size);
        try (Heap scratch = Heap.create()) {
            ByteBuffer buffer = FlatNode.write(NativeTrees.build(scratch, keys).unpack());
            return new Trial(() -> job.applyAsLong(buffer, keys), buffer.remaining());
        }
    }

    private static Trial peer(Peer peer, String job, int size) {
        return peer.trial("tree", job, MemorySegment.ofArray(keys(size)), size);
    }
}
