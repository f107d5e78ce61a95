package dev.inlay.runtime.internal.walk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An endless array of references, all null at first. It is made of short pieces: they are still young when they are filled,
 * which spares each store the collector's card marking, and they are never copied.
 */
final class References<T> {
    private static final int PIECE_SHIFT = 12;
    private static final int PIECE = 1 << PIECE_SHIFT;
    private static final Object[] EMPTY = {};

    private @Nullable Object[][] pieces = {EMPTY};

    @SuppressWarnings("unchecked") // Only set stores anything.
    @Nullable
    T get(int index) {
        return has(index) ? (T) pieces[index >>> PIECE_SHIFT][index & (PIECE - 1)] : null;
    }

    void set(int index, T item) {
        if (!has(index)) {
            makeRoom(index);
        }
        pieces[index >>> PIECE_SHIFT][index & (PIECE - 1)] = item;
    }

    private boolean has(int index) {
        int piece = index >>> PIECE_SHIFT;
        return piece < pieces.length && (index & (PIECE - 1)) < pieces[piece].length;
    }

    /** Only the first piece starts short, since most values are small. */
    private void makeRoom(int index) {
        int piece = index >>> PIECE_SHIFT;
        int count = pieces.length;
        if (piece >= count) {
            pieces = Arrays.copyOf(pieces, 2 * piece);
            Arrays.fill(pieces, count, pieces.length, EMPTY);
        }
        pieces[piece] = Arrays.copyOf(pieces[piece], (int) Math.min(PIECE, 4L * index + Capacity.FIRST));
    }
}
