package dev.inlay.benchmarks.harness;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jol.vm.VM;

/** Helps contenders to place, measure and read their data. */
public final class Memories {
    private static final Map<Class<?>, Long> SIZES = new HashMap<>();

    static {
        // JOL needs the first to look into records, and would spend seconds on the other two.
        List.of("magicFieldOffset", "skipDynamicAttach", "skipHotspotSAAttach")
                .forEach(flag -> System.setProperty("jol." + flag, "true"));
        // It says on standard output what it has skipped.
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        VM.current();
        System.setOut(out);
    }

    private Memories() {}

    public static MemorySegment offHeap(MemorySegment data) {
        return Arena.global().allocate(data.byteSize(), 64).copyFrom(data);
    }

    /** The size of one object on this JVM, without those that it refers to. */
    public static long sizeOf(Object object) {
        return object instanceof Object[]
                ? VM.current().sizeOf(object)
                : SIZES.computeIfAbsent(object.getClass(), _ -> VM.current().sizeOf(object));
    }

    /** The limit: no contender can do less than read its bytes. The result is worked out beforehand, by {@code other}. */
    public static Trial bareRead(long bytes, Trial other) {
        long result = other.work().getAsLong();
        long words = bytes / Integer.BYTES;
        int[] ones = new int[Math.toIntExact(words)];
        Arrays.fill(ones, 1);
        Trial read = Peer.C.trial("read", "sum", MemorySegment.ofArray(ones), words);
        return new Trial(() -> read.work().getAsLong() - words + result, bytes);
    }
}
