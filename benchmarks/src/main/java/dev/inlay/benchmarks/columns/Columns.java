package dev.inlay.benchmarks.columns;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import com.google.flatbuffers.FlatBufferBuilder;
import dev.inlay.benchmarks.harness.Memories;
import dev.inlay.benchmarks.harness.Peer;
import dev.inlay.benchmarks.harness.Trial;
import dev.inlay.benchmarks.harness.Workload;
import dev.inlay.benchmarks.sbe.TradesDecoder;
import dev.inlay.benchmarks.sbe.TradesEncoder;
import dev.inlay.runtime.Heap;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import org.agrona.concurrent.UnsafeBuffer;

/** The workload and its contenders. */
public final class Columns {
    private static final int PADDED_BYTES = 24;
    private static final int STORED_BYTES = 23;
    private static final int READ_BYTES = 7;

    private Columns() {}

    public static Workload workload() {
        return Workload.of("columns", "trade", 1_000, 5_000_000)
                .with("records", size -> {
                    Trade[] trades = trades(size);
                    return new Trial(
                            () -> Trades.bought(trades), Memories.sizeOf(trades) + size * Memories.sizeOf(trades[0]));
                })
                .with("masks, columns", Columns::byHand)
                .with("FlatBuffers, rows", Columns::flatBuffers)
                .with("SBE, rows", Columns::sbe)
                .with("Inlay accessors, rows", size -> rows(size, Columns::byAccessors))
                .with("Inlay kernel, rows, Java", size -> rows(size, PackedTrades::bought))
                .with("Inlay kernel, columns, Java", size -> columns(size, PackedTradeColumns::bought))
                .with("Inlay kernel, columns, native", size -> columns(size, NativeTradeColumns::bought))
                .with(
                        "Rust, rows",
                        size -> Peer.RUST.trial("trades", "bought", MemorySegment.ofArray(seeds(size)), size))
                .with("C, columns", size -> Peer.C.trial("trades", "bought", MemorySegment.ofArray(seeds(size)), size))
                .with("bare read", size -> Memories.bareRead((long) READ_BYTES * size, byHand(size)));
    }

    private static long[] seeds(int size) {
        return new SplittableRandom(2).longs(size).toArray();
    }

    private static Trade[] trades(int size) {
        return Arrays.stream(seeds(size)).mapToObj(Trade::of).toArray(Trade[]::new);
    }

    private static Trial rows(int size, ToLongFunction<PackedTrade.Array> job) {
        PackedTrade.Array trades = PackedTrade.array(Heap.create(), Arrays.asList(trades(size)));
        return new Trial(() -> job.applyAsLong(trades), trades.byteSize());
    }

    private static Trial columns(int size, ToLongFunction<PackedTrade_InColumns.Array> job) {
        PackedTrade_InColumns.Array trades = PackedTrade_InColumns.array(Heap.create(), Arrays.asList(trades(size)));
        return new Trial(() -> job.applyAsLong(trades), trades.byteSize());
    }

    private static long byAccessors(PackedTrade.Array trades) {
        long sum = 0;
        for (long i = 0; i < trades.length(); i++) {
            PackedTrade trade = trades.get(i);
            sum += (trade.isPurchase() ? 1L : 0L) * trade.price() * trade.quantity();
        }
        return sum;
    }

    private static Trial byHand(int size) {
        MemorySegment prices = Arena.global().allocate(JAVA_INT, size);
        MemorySegment quantities = Arena.global().allocate(JAVA_SHORT, size);
        MemorySegment purchases = Arena.global().allocate(JAVA_BYTE, size);
        Trade[] trades = trades(size);
        for (int i = 0; i < size; i++) {
            prices.setAtIndex(JAVA_INT, i, trades[i].price());
            quantities.setAtIndex(JAVA_SHORT, i, trades[i].quantity());
            purchases.setAtIndex(JAVA_BYTE, i, (byte) (trades[i].isPurchase() ? 1 : 0));
        }
        return new Trial(
                () -> {
                    long sum = 0;
                    for (int i = 0; i < size; i++) {
                        sum += (long) prices.getAtIndex(JAVA_INT, i)
                                * (quantities.getAtIndex(JAVA_SHORT, i) & -purchases.getAtIndex(JAVA_BYTE, i));
                    }
                    return sum;
                },
                (long) STORED_BYTES * size);
    }

    /** A vector of structs, read with the buffer calls that {@code flatc}'s accessors make. */
    private static Trial flatBuffers(int size) {
        FlatBufferBuilder builder = new FlatBufferBuilder(PADDED_BYTES * size + 64);
        builder.startVector(PADDED_BYTES, size, 8);
        for (Trade trade : Arrays.asList(trades(size)).reversed()) {
            builder.pad(1);
            builder.putBoolean(trade.isPurchase());
            builder.putShort(trade.quantity());
            builder.putInt(trade.price());
            builder.putLong(trade.time());
            builder.putLong(trade.id());
        }
        builder.finish(builder.endVector());
        ByteBuffer buffer = builder.dataBuffer();
        int vector = buffer.position() + buffer.getInt(buffer.position());
        return new Trial(
                () -> {
                    long sum = 0;
                    for (int i = 0, length = buffer.getInt(vector); i < length; i++) {
                        int at = vector + 4 + PADDED_BYTES * i;
                        sum += (long) buffer.get(at + 22) * buffer.getInt(at + 16) * buffer.getShort(at + 20);
                    }
                    return sum;
                },
                buffer.remaining());
    }

    private static Trial sbe(int size) {
        UnsafeBuffer buffer = new UnsafeBuffer(ByteBuffer.allocateDirect(STORED_BYTES * size + 64));
        TradesEncoder encoder = new TradesEncoder().wrap(buffer, 0);
        TradesEncoder.RowsEncoder rows = encoder.rowsCount(size);
        for (Trade trade : trades(size)) {
            rows.next()
                    .id(trade.id())
                    .time(trade.time())
                    .price(trade.price())
                    .quantity(trade.quantity())
                    .purchase((byte) (trade.isPurchase() ? 1 : 0));
        }
        TradesDecoder decoder = new TradesDecoder();
        return new Trial(
                () -> {
                    long sum = 0;
                    for (TradesDecoder.RowsDecoder row : decoder.wrap(
                                    buffer, 0, TradesDecoder.BLOCK_LENGTH, TradesDecoder.SCHEMA_VERSION)
                            .rows()) {
                        sum += (long) row.purchase() * row.price() * row.quantity();
                    }
                    return sum;
                },
                encoder.encodedLength());
    }
}
