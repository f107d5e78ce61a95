package dev.inlay.runtime.internal.walk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class SlabTest {
    /** More than the Java heap is ever asked for. */
    private static final long LARGE = (1 << 23) + 1;

    @Test
    void keepsItsItemsAsItLeavesTheJavaHeapAndGrows() {
        Slab slab = new Slab(4);
        try (slab) {
            slab.set(3, -7);
            slab.ensure(LARGE);
            slab.set(LARGE - 1, 9);
            slab.ensure(LARGE + 1);
            assertEquals(-7, slab.get(3));
            assertEquals(9, slab.get(LARGE - 1));
            assertEquals(0, slab.get(LARGE));
        }
        assertThrows(IllegalStateException.class, () -> slab.get(3));
    }
}
