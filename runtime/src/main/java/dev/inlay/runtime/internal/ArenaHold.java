package dev.inlay.runtime.internal;

import static java.lang.foreign.ValueLayout.ADDRESS;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a user's arenas open while a JNI call runs. The JDK has one way to do that: no arena can be closed during a
 * downcall that was given one of its segments. So each segment is passed to a downcall whose target is an upcall, back
 * into this class, and the work is done inside the last of them.
 */
final class ArenaHold {
    /** The JVM dies if its stack overflows on the way into an upcall. This covers its shadow zone, and linking. */
    static final long STACK_BYTES = 96 << 10;

    /** A thread that owns no arena. */
    private static final Thread STRANGER = Thread.ofVirtual().unstarted(() -> {});

    private static final ThreadLocal<ArenaHold> CURRENT = new ThreadLocal<>();

    private final Iterator<MemorySegment> unheld;
    private final IntSupplier work;
    private int result;
    private @Nullable Throwable thrown;

    /** In a class of its own, so that only those who need it pay for linking. */
    private static final class RoundTrip {
        static final MethodHandle HOLDING = link();

        @SuppressWarnings("restricted")
        private static MethodHandle link() {
            try {
                MethodType type = MethodType.methodType(void.class, MemorySegment.class);
                MethodHandle resume = MethodHandles.dropArguments(
                        MethodHandles.lookup().findStatic(ArenaHold.class, "resume", MethodType.methodType(void.class)),
                        0,
                        type.parameterList());
                FunctionDescriptor descriptor = FunctionDescriptor.ofVoid(ADDRESS);
                Linker linker = Linker.nativeLinker();
                return linker.downcallHandle(linker.upcallStub(resume, descriptor, Arena.global()), descriptor);
            } catch (ReflectiveOperationException impossible) {
                throw new LinkageError("ArenaHold.resume", impossible);
            }
        }
    }

    private ArenaHold(List<MemorySegment> segments, IntSupplier work) {
        this.unheld = segments.iterator();
        this.work = work;
    }

    /** Whether another thread could close a segment. One that this thread cannot use is refused, as the JDK would. */
    static boolean isNeeded(MemorySegment segment) {
        if (!segment.isAccessibleBy(Thread.currentThread())) {
            throw new WrongThreadException("the heap's segment is confined to another thread");
        }
        if (!segment.scope().isAlive()) {
            throw new IllegalStateException("the arena of the heap's segment is closed");
        }
        return segment.isNative()
                && segment.isAccessibleBy(STRANGER)
                && !segment.scope().equals(Arena.global().scope());
    }

    /** Does the work, or throws an {@code IllegalStateException} if a segment has been closed. */
    static int during(List<MemorySegment> segments, IntSupplier work) {
        ArenaHold hold = new ArenaHold(segments, work);
        CURRENT.set(hold);
        try {
            resume();
        } finally {
            CURRENT.remove();
        }
        return switch (hold.thrown) {
            case null -> hold.result;
            case Error error -> throw error;
            default -> throw (RuntimeException) hold.thrown;
        };
    }

    /** Holds the next segment, or with all held does the work. Nothing may be thrown out of an upcall. */
    static void resume() {
        ArenaHold hold = CURRENT.get();
        try {
            if (hold.unheld.hasNext()) {
                RoundTrip.HOLDING.invokeExact(hold.unheld.next());
            } else {
                hold.result = hold.work.getAsInt();
            }
        } catch (Throwable any) {
            hold.thrown = any;
        }
    }
}
