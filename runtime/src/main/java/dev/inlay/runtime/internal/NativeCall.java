package dev.inlay.runtime.internal;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.inlay.runtime.Heap;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * One call into a native library. Generated code puts the arguments in their order, runs it, and takes the result, which
 * ends it. Arguments and outputs lie in a buffer of native memory, so one JNI method serves any signature.
 *
 * <p>A call that has ended is used again, and then allocates nothing. One that throws is left to the collector.
 */
public final class NativeCall {
    // The sites below 0, which this class answers.
    private static final int TOO_DEEP = -1;
    private static final int READ_ONLY = -2;
    private static final int NO_ROOM = -3;

    private static final int LEAST_WORDS = 64;

    /** Calls that have ended, in the slots of their threads. Thread-locals would cost each virtual thread a buffer. */
    private static final AtomicReferenceArray<@Nullable NativeCall> IDLE = new AtomicReferenceArray<>(1024);

    /** Slots in use are a cache line apart. */
    private static final int SLOT_SHIFT = 4;

    private final MemorySegment values;
    private final Spans spans;
    private @Nullable NativeBinding binding;
    private int next;

    private NativeCall(int words, int spans) {
        this.values = Arena.ofAuto().allocate(JAVA_LONG, Math.max(words, LEAST_WORDS));
        this.spans = new Spans(spans);
    }

    static NativeCall begin(NativeBinding binding, int outputs, int inputs, int spans) {
        NativeCall call = IDLE.getAndSet(slot(), null);
        if (call == null || call.values.byteSize() / Long.BYTES < outputs + inputs || call.spans.capacity() < spans) {
            call = new NativeCall(outputs + inputs, spans);
        }
        call.binding = binding;
        call.next = outputs;
        return call;
    }

    private static int slot() {
        return (int) (Thread.currentThread().threadId() << SLOT_SHIFT) & (IDLE.length() - 1);
    }

    /** Puts a primitive or a word. */
    public void put(long word) {
        values.setAtIndex(JAVA_LONG, next++, word);
    }

    /** Puts the first longs of a wide word. */
    public void put(long[] wide, int words) {
        MemorySegment.copy(wide, 0, values, JAVA_LONG, (long) next * Long.BYTES, words);
        next += words;
    }

    /** Puts a heap, which is pinned while the call runs. */
    public void putHeap(Heap heap) {
        put(spans.add(heap));
    }

    /** Puts an array of primitives. */
    public void putArray(Object array, int length) {
        put(spans.add(array, length));
    }

    /** Calls a function, and gives 0 or the site of a fault that the caller must throw. */
    public int run(int function) {
        int site;
        try {
            site = spans.whileOpen(this, function);
        } finally {
            Reference.reachabilityFence(this);
        }
        if (site == TOO_DEEP) {
            throw new StackOverflowError("the thread's stack has no room for a deeper native call");
        }
        if (site == NO_ROOM) {
            // As a rule an exception has overtaken this site, but JNI lets a JVM refuse without one.
            throw new OutOfMemoryError("the JVM could not give native code the elements of an array");
        }
        return site;
    }

    /** Goes on with {@link #run} once the spans are open, and holds the arenas of these segments. */
    int runOn(List<MemorySegment> closable, int function) {
        NativeBinding library = Objects.requireNonNull(binding, "the call has ended");
        int site = closable.isEmpty()
                ? enter(library, function)
                : library.hasStack(ArenaHold.STACK_BYTES)
                        ? ArenaHold.during(closable, () -> enter(library, function))
                        : TOO_DEEP;
        if (site == READ_ONLY) {
            spans.refuseWrite(output(0));
        }
        return site;
    }

    private int enter(NativeBinding library, int function) {
        return library.entry().call(function, values.address(), spans.address(), spans.toHold(), spans.arrays(), this);
    }

    /** Native code calls this, by name and type, when a heap has no room. */
    long allocate(long span, long bytes, long align, long reach) {
        return spans.allocate(span, bytes, (int) align, reach);
    }

    /** A value that the message of a fault shows. */
    public long output(int index) {
        return values.getAtIndex(JAVA_LONG, index);
    }

    /** Ends the call, and gives its result. */
    public long result() {
        long word = output(0);
        end();
        return word;
    }

    /** Ends the call, and gives its wide result. */
    public long[] result(int words) {
        long[] wide = new long[words];
        MemorySegment.copy(values, JAVA_LONG, 0, wide, 0, words);
        end();
        return wide;
    }

    /** Ends a call that has no result. */
    public void end() {
        // An idle call must not keep a class loader alive.
        binding = null;
        IDLE.setRelease(slot(), this);
    }
}
