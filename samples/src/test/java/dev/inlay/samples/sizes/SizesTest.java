package dev.inlay.samples.sizes;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SizesTest {
    private static final Map<String, List<Long>> ROWS = new Sizes().footprints();

    @Test
    void compactIsNoLargerThanAnyOtherLayoutWithWidePointers() {
        List<Long> compact = ROWS.get("`COMPACT`");
        ROWS.forEach((layout, bytes) -> {
            for (int i = 0; !layout.startsWith("`COMPACT`") && i < bytes.size(); i++) {
                assertTrue(
                        bytes.get(i) == 0 || compact.get(i) <= bytes.get(i),
                        layout + " has " + bytes + " against " + compact);
            }
        });
    }

    @Test
    void theManualHasTheseFigures() throws IOException {
        List<String> manual = Files.readAllLines(Path.of("..", "docs", "strategies.md"));
        ROWS.forEach(
                (layout, bytes) -> assertTrue(manual.contains(Sizes.row(layout, bytes)), Sizes.row(layout, bytes)));
    }
}
