package dev.inlay.benchmarks.columns;

import dev.inlay.annotations.ArrayLayout;
import dev.inlay.annotations.Layout;

/** A trade in rows, and in columns. */
@Layout
record Trade(long id, long time, int price, short quantity, boolean isPurchase) {
    @Layout(of = Trade.class, arrays = ArrayLayout.COLUMNS)
    interface InColumns {}

    /** The peers make the same trade of a seed. */
    static Trade of(long seed) {
        return new Trade(seed, seed >>> 3, (int) (seed & 0xffff), (short) ((seed >>> 16) & 0x3fff), seed < 0);
    }
}
