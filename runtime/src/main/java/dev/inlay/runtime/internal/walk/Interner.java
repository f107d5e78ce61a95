package dev.inlay.runtime.internal.walk;

import java.util.HashMap;
import java.util.Map;

/**
 * Digests that never collide: each distinct value gets the next number. Comparing two graphs pair by pair can take
 * quadratic time when they share differently; numbering both takes linear time.
 */
final class Interner implements Digest.Rule {
    private final Map<Object, Long> leaves = new HashMap<>();

    /** The parts of all values, one value after another. */
    private final Longs stored = new Longs();

    /** Where each value starts in {@link #stored}, and where the last one ends. */
    private final Ints starts = new Ints();

    /** For each slot, 32 bits of a value's hash above one more than its number, or 0. */
    private long[] slots = new long[2 * Capacity.FIRST];

    /** The number to try before the table. A second graph that is like the first asks for the numbers in their order. */
    private int expected;

    Interner() {
        starts.add(0);
    }

    /** Announces the second graph. */
    void rewind() {
        expected = 0;
    }

    @Override
    public long of(Leaf leaf) {
        // A map stays fast under colliding keys only if it can order them, as it can strings.
        Object key = leaf.value() instanceof Comparable<?> ? leaf.value() : leaf;
        return leaves.computeIfAbsent(key, _ -> (long) leaves.size());
    }

    @Override
    public long of(Longs parts, int from) {
        if (expected < starts.size() - 1 && is(expected, parts, from)) {
            return expected++;
        }
        long hash = parts.hash(Hashes.SECRET, from) & -1L << Integer.SIZE;
        int slot = home(hash);
        for (; slots[slot] != 0; slot = after(slot)) {
            int number = (int) slots[slot] - 1;
            if ((slots[slot] ^ hash) >>> Integer.SIZE == 0 && is(number, parts, from)) {
                return number;
            }
        }
        int number = starts.size() - 1;
        for (int i = from; i < parts.size(); i++) {
            stored.add(parts.get(i));
        }
        starts.add(stored.size());
        slots[slot] = hash | (number + 1);
        if (number > slots.length / 2) {
            grow();
        }
        return number;
    }

    private boolean is(int number, Longs parts, int from) {
        return parts.endsAs(from, stored, starts.get(number), starts.get(number + 1));
    }

    private void grow() {
        long[] old = slots;
        slots = new long[Capacity.doubled(old.length)];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home(entry);
                while (slots[slot] != 0) {
                    slot = after(slot);
                }
                slots[slot] = entry;
            }
        }
    }

    /** The top bits choose the slot, so growing copies the table in order. */
    private int home(long hash) {
        return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    private int after(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
