package dev.inlay.benchmarks.columns;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;

/** The job on records, which is also the kernel for both arrangements. */
@Kernel
@Kernel(name = "TradeColumns", layouts = Trade.InColumns.class)
@NativeLibrary("benchmarks")
final class Trades {
    private Trades() {}

    static long bought(Trade[] trades) {
        long sum = 0;
        for (Trade trade : trades) {
            if (trade.isPurchase()) {
                sum += (long) trade.price() * trade.quantity();
            }
        }
        return sum;
    }
}
