package dev.inlay.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inlay.runtime.internal.Memory;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Heaps that take their memory from the system with native access, and from the JDK without it. */
class LargeHeapTest {
    private static final long MEGABYTE = 1 << 20;

    /** Grows a heap in equal steps, and prints the sum of the numbers that it has put at their starts. */
    public static void main(String[] args) {
        try (Heap heap = Heap.create()) {
            System.out.print(grow(heap, 20, MEGABYTE));
        }
    }

    private static long grow(Heap heap, int steps, long step) {
        for (int number = 0; number < steps; number++) {
            Memory.store64(heap, Memory.allocate(heap, step, 8, Long.MAX_VALUE), number);
        }
        long sum = 0;
        for (long offset = 8; offset < heap.used(); offset += step) {
            sum += Memory.load64(heap, offset);
        }
        return sum;
    }

    @Test
    void aHeapShowsNothingOfAnEarlierOne() {
        for (long megabytes : new long[] {24, 8, 24, 40}) {
            try (Heap heap = Heap.create(megabytes * MEGABYTE)) {
                assertEquals(
                        -1,
                        heap.segment()
                                .mismatch(MemorySegment.ofArray(
                                        new long[(int) (heap.segment().byteSize() / 8)])));
                Memory.allocate(heap, 3 * MEGABYTE, 8, Long.MAX_VALUE);
                heap.segment().fill((byte) -1);
            }
        }
        try (Heap heap = Heap.create()) {
            assertEquals(1225, grow(heap, 50, MEGABYTE));
        }
    }

    @Test
    void withoutNativeAccessNothingIsPrinted() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(java, "-cp", path, LargeHeapTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertEquals("190", new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(0, process.waitFor());
    }

    @Test
    @EnabledOnOs(
            value = OS.LINUX,
            architectures = {"amd64", "aarch64"})
    void aHeapPassesTwoGigabytesAndHoldsOnlyWhatItTouches() throws IOException {
        assumeTrue(Heap.class.getModule().isNativeAccessEnabled(), "native access is not enabled");
        long before = status("VmRSS");
        long mapped;
        try (Heap heap = Heap.create()) {
            assertEquals(15, grow(heap, 6, 512 * MEGABYTE));
            assertEquals(8 + 3072 * MEGABYTE, heap.used());
            assertTrue(status("VmRSS") - before < 256 * MEGABYTE);
            mapped = status("VmSize");
        }
        assertTrue(mapped - status("VmSize") > 2048 * MEGABYTE);
    }

    /** A size of this process, in bytes. */
    private static long status(String name) throws IOException {
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(each -> each.startsWith(name))
                .findFirst()
                .orElseThrow();
        return 1024 * Long.parseLong(line.replaceAll("\\D", ""));
    }
}
