package dev.inlay.runtime.internal.walk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers keys from 0 in the order in which they come. A key is a kind, a word and perhaps an object.
 *
 * <p>Blocks that are reached together mostly lie together, so their pointers are kept together here too: words that differ
 * only in bits 8:3 get neighbouring slots. Such runs would pile up under linear probing, so a collision moves on by a
 * stride, which the whole run shares.
 */
final class NodeTable {
    private static final int RUN_SHIFT = 3;
    private static final long RUN = 63L << RUN_SHIFT;

    private final Longs kinds = new Longs();
    private final Longs words = new Longs();

    /** Only as long as the last key that has an object needs. */
    private @Nullable Object[] objects = {};

    /** For each slot, one more than a number, or 0. */
    private int[] slots = new int[2 * Capacity.FIRST];

    private int filled;

    int size() {
        return words.size();
    }

    long word(int number) {
        return words.get(number);
    }

    @Nullable
    Object object(int number) {
        return number < objects.length ? objects[number] : null;
    }

    /** The number of a key, which is the former {@link #size} if the key is new. A key with an object has no word. */
    int number(long kind, long word, @Nullable Object object) {
        long key = object == null ? word : Wide.hash(object);
        long hash = hash(kind, key);
        int mask = slots.length - 1;
        int slot = home(hash, key) & mask;
        for (int found; (found = slots[slot] - 1) >= 0; slot = (slot + stride(hash)) & mask) {
            if (words.get(found) == key && kinds.get(found) == kind && Wide.same(object(found), object)) {
                return found;
            }
        }
        int number = append(kind, key, object);
        slots[slot] = number + 1;
        if (++filled > mask / 2) {
            grow();
        }
        return number;
    }

    /** A new number for an object that nobody will look for. */
    int unlisted(Object object) {
        return append(-1, 0, object);
    }

    private int append(long kind, long key, @Nullable Object object) {
        int number = size();
        kinds.add(kind);
        words.add(key);
        if (object != null) {
            if (number >= objects.length) {
                objects = Arrays.copyOf(objects, Capacity.after(Math.max(number, Capacity.FIRST / 2)));
            }
            objects[number] = object;
        }
        return number;
    }

    private void grow() {
        slots = new int[Capacity.doubled(slots.length)];
        int mask = slots.length - 1;
        for (int number = 0; number < size(); number++) {
            if (kinds.get(number) != -1) {
                long hash = hash(kinds.get(number), words.get(number));
                int slot = home(hash, words.get(number)) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + stride(hash)) & mask;
                }
                slots[slot] = number + 1;
            }
        }
    }

    private static long hash(long kind, long key) {
        return Hashes.mix(Hashes.mix(Hashes.SECRET, kind), key & ~RUN);
    }

    private static int home(long hash, long key) {
        return (int) (hash + ((key & RUN) >>> RUN_SHIFT));
    }

    private static int stride(long hash) {
        return (int) (hash >>> Integer.SIZE) | 1;
    }
}
