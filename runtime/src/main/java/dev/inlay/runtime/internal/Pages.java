package dev.inlay.runtime.internal;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.invoke.MethodHandle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Memory straight from Linux, which beats the JDK's in three ways: a page costs nothing until it is touched, a mapping grows
 * with no copy, and its pages can be huge, which spares a walk over a large heap most of its TLB misses. An address here is a
 * long, and a size is a multiple of {@link #HUGE}.
 */
final class Pages {
    static final long HUGE = 2 << 20;

    /** What {@link #map} and {@link #remap} give when the system refuses. */
    static final long FAILED = -1;

    /** Those whose pointers are longs, and that agree on the constants below. */
    private static final Set<String> ARCHITECTURES = Set.of("amd64", "aarch64", "riscv64");

    private static final int PROT_READ_WRITE = 3;
    private static final int MAP_PRIVATE_ANONYMOUS = 0x22;
    private static final int MADV_DONTNEED = 4;
    private static final int MADV_FREE = 8;
    private static final int MADV_HUGEPAGE = 14;
    private static final int MREMAP_MAYMOVE = 1;

    /** Linked at first use. A class initialiser that met a full stack would fail for good, and this can be tried again. */
    private static volatile @Nullable Libc libc;

    private record Libc(MethodHandle mmap, MethodHandle mremap, MethodHandle madvise, MethodHandle munmap) {
        Libc() {
            this(
                    link("mmap", JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_LONG),
                    link("mremap", JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_INT),
                    link("madvise", JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_INT),
                    link("munmap", JAVA_INT, JAVA_LONG, JAVA_LONG));
        }

        @SuppressWarnings("restricted")
        private static MethodHandle link(String name, MemoryLayout result, MemoryLayout... parameters) {
            Linker linker = Linker.nativeLinker();
            return linker.downcallHandle(
                    linker.defaultLookup().find(name).orElseThrow(), FunctionDescriptor.of(result, parameters));
        }
    }

    private Pages() {}

    /** Whether the other methods may be called. A program says so by enabling native access. */
    static boolean areAvailable() {
        return Pages.class.getModule().isNativeAccessEnabled()
                && "Linux".equals(System.getProperty("os.name"))
                && ARCHITECTURES.contains(System.getProperty("os.arch", ""));
    }

    /** The address of new zeros. */
    static long map(long size) {
        long address = call(libc().mmap, 0, size, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS, -1, 0);
        if (address != FAILED) {
            // Only advice: a system without huge pages refuses it, and nothing is lost.
            call(libc().madvise, address, size, MADV_HUGEPAGE);
        }
        return address;
    }

    /** The address of the same bytes, followed by zeros. If this fails they stay where they are. */
    static long remap(long address, long size, long newSize) {
        return call(libc().mremap, address, size, newSize, MREMAP_MAYMOVE);
    }

    /** Gives pages back and keeps their addresses, which then hold zeros. It fails for locked memory. */
    static boolean discard(long address, long size) {
        return call(libc().madvise, address, size, MADV_DONTNEED) == 0;
    }

    /** Lets the system discard pages if it needs memory before they are next written. It fails before Linux 4.5. */
    static boolean offer(long address, long size) {
        return call(libc().madvise, address, size, MADV_FREE) == 0;
    }

    static void unmap(long address, long size) {
        call(libc().munmap, address, size);
    }

    private static Libc libc() {
        Libc linked = libc;
        if (linked == null) {
            linked = new Libc();
            libc = linked;
        }
        return linked;
    }

    private static long call(MethodHandle function, Object... arguments) {
        try {
            return ((Number) function.invokeWithArguments(arguments)).longValue();
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new LinkageError("a downcall threw a checked exception", impossible);
        }
    }
}
