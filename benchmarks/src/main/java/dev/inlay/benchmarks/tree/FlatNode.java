package dev.inlay.benchmarks.tree;

import com.google.flatbuffers.FlatBufferBuilder;
import com.google.flatbuffers.Table;
import dev.inlay.samples.redblack.Color;
import dev.inlay.samples.redblack.Tree;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tree as FlatBuffers tables, with the accessors that {@code flatc} gives them. Readers reuse their objects. */
final class FlatNode extends Table {
    private static final int MOST_DEPTH = 64;
    private static final int VALUE = 4;
    private static final int LEFT = 6;
    private static final int RIGHT = 8;

    static ByteBuffer write(Tree tree) {
        FlatBufferBuilder builder = new FlatBufferBuilder();
        builder.finish(write(builder, tree));
        return builder.dataBuffer();
    }

    private static int write(FlatBufferBuilder builder, Tree tree) {
        if (!(tree instanceof Tree.Node node)) {
            return 0;
        }
        int right = write(builder, node.right());
        int left = write(builder, node.left());
        builder.startTable(4);
        builder.addLong(0, node.key(), 0);
        builder.addOffset(1, left, 0);
        builder.addOffset(2, right, 0);
        builder.addBoolean(3, node.color() == Color.RED, false);
        return builder.endTable();
    }

    static long found(ByteBuffer buffer, long[] keys) {
        FlatNode cursor = new FlatNode();
        long found = 0;
        for (long key : keys) {
            for (FlatNode node = cursor.root(buffer); node != null; ) {
                long value = node.value();
                if (key == value) {
                    found++;
                    break;
                }
                node = node.child(key < value ? LEFT : RIGHT, cursor);
            }
        }
        return found;
    }

    static long sum(ByteBuffer buffer) {
        FlatNode[] cursors = Stream.generate(FlatNode::new).limit(MOST_DEPTH).toArray(FlatNode[]::new);
        return sum(cursors[0].root(buffer), cursors, 1);
    }

    private static long sum(@Nullable FlatNode node, FlatNode[] cursors, int depth) {
        return node == null
                ? 0
                : node.value()
                        + sum(node.child(LEFT, cursors[depth]), cursors, depth + 1)
                        + sum(node.child(RIGHT, cursors[depth]), cursors, depth + 1);
    }

    private FlatNode root(ByteBuffer buffer) {
        __reset(buffer.position() + buffer.getInt(buffer.position()), buffer);
        return this;
    }

    private long value() {
        int offset = __offset(VALUE);
        return offset == 0 ? 0 : bb.getLong(bb_pos + offset);
    }

    private @Nullable FlatNode child(int field, FlatNode into) {
        int offset = __offset(field);
        if (offset == 0) {
            return null;
        }
        into.__reset(__indirect(bb_pos + offset), bb);
        return into;
    }
}
