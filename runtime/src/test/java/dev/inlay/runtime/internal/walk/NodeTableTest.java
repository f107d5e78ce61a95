package dev.inlay.runtime.internal.walk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NodeTableTest {
    @Test
    void numbersAgreeWithAMap() {
        NodeTable table = new NodeTable();
        Map<List<Long>, Integer> expected = new HashMap<>();
        Random random = new Random(1);
        for (int round = 0; round < 200_000; round++) {
            long kind = random.nextInt(3);
            long word = (long) random.nextInt(20_000) << (random.nextInt(3) * 3);
            int number = expected.computeIfAbsent(List.of(kind, word), _ -> expected.size());
            assertEquals(number, table.number(kind, word, null));
        }
    }

    @Test
    void plainObjectsCountByIdentityAndWideWordsByContent() {
        NodeTable table = new NodeTable();
        List<String> list = new ArrayList<>();
        assertEquals(table.number(0, 0, list), table.number(0, 0, list));
        assertNotEquals(table.number(0, 0, list), table.number(0, 0, new ArrayList<>(list)));
        int wide = table.number(0, 0, new Wide(new long[] {1, 2}));
        assertEquals(wide, table.number(0, 0, new Wide(new long[] {1, 2})));
        assertNotEquals(wide, table.number(0, 0, new Wide(new long[] {2, 1})));
    }
}
