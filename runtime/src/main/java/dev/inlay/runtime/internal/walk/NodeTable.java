package dev.inlay.runtime.internal.walk;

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
    private static final long UNLISTED = -1;

    /** Up to this length the slots grow fourfold, as they cost less than to fill them again. */
    private static final int SMALL = 1 << 20;

    private final Longs kinds = new Longs();
    private final Longs words = new Longs();
    private final References<Object> objects = new References<>();

    /**
     * For each slot 0, or one more than a number. The bits that no number needs hold some of the key's hash, so a collision
     * seldom has to fetch the other key.
     */
    private int[] slots = new int[2 * Capacity.FIRST];

    /** The number that was last found again. Half the children of a binary tree are one and the same empty leaf. */
    private int repeated = -1;

    int size() {
        return words.size();
    }

    long word(int number) {
        return words.get(number);
    }

    @Nullable
    Object object(int number) {
        return objects.get(number);
    }

    /** The number of a key, which is the former {@link #size} if the key is new. A key with an object has no word. */
    int number(long kind, long word, @Nullable Object object) {
        long key = object == null ? word : Wide.hash(object);
        if (repeated >= 0 && is(repeated, kind, key, object)) {
            return repeated;
        }
        long hash = hash(kind, key);
        int mask = slots.length - 1;
        int slot = home(hash, key) & mask;
        for (int entry; (entry = slots[slot]) != 0; slot = (slot + stride(hash)) & mask) {
            if (((entry ^ (int) hash) & ~mask) == 0 && is((entry & mask) - 1, kind, key, object)) {
                repeated = (entry & mask) - 1;
                return repeated;
            }
        }
        slots[slot] = entry(hash, size());
        if (object != null) {
            objects.set(size(), object);
        }
        return append(kind, key);
    }

    /** A new number that no key has. */
    int unlisted() {
        return append(UNLISTED, 0);
    }

    private boolean is(int number, long kind, long key, @Nullable Object object) {
        return words.get(number) == key && kinds.get(number) == kind && Wide.same(object(number), object);
    }

    private int append(long kind, long key) {
        kinds.add(kind);
        words.add(key);
        if (size() > slots.length / 2) {
            grow();
        }
        return size() - 1;
    }

    private void grow() {
        slots = new int[slots.length < SMALL ? 4 * slots.length : Capacity.doubled(slots.length)];
        int mask = slots.length - 1;
        for (int number = 0; number < size(); number++) {
            if (kinds.get(number) != UNLISTED) {
                long hash = hash(kinds.get(number), words.get(number));
                int slot = home(hash, words.get(number)) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + stride(hash)) & mask;
                }
                slots[slot] = entry(hash, number);
            }
        }
    }

    private int entry(long hash, int number) {
        return ((int) hash & -slots.length) | (number + 1);
    }

    private static long hash(long kind, long key) {
        return Hashes.mix(Hashes.SECRET * (2 * kind + 1), key & ~RUN);
    }

    private static int home(long hash, long key) {
        return (int) (hash + ((key & RUN) >>> RUN_SHIFT));
    }

    private static int stride(long hash) {
        return (int) (hash >>> Integer.SIZE) | 1;
    }
}
