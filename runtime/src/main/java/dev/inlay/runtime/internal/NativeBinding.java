package dev.inlay.runtime.internal;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Binds one generated class to its code in a native library, which it loads when that is first needed.
 *
 * <p>The class has one native method, whose name holds a fingerprint of the code. So the JVM can never bind it to another
 * version, and several libraries of one name, from several jars, can be loaded side by side.
 */
public final class NativeBinding {
    /** The native method of a generated class. Only {@link NativeCall} knows what to pass it. */
    @FunctionalInterface
    public interface Entry {
        int call(
                int function,
                long values,
                long spans,
                int count,
                @Nullable Object @Nullable [] arrays,
                @Nullable NativeCall call);
    }

    /** If this system property is {@code true}, no vector version of a function is used. */
    private static final String BASELINE = "inlay.native.baseline";

    // What the native method does for a function below 0.
    private static final int DO_NOTHING = -1;
    private static final int USE_BASELINE = -2;
    private static final int TEST_STACK = -3;

    private final Class<?> owner;
    private final String library;
    private final String fingerprint;
    private final Consumer<String> load;
    private final Entry entry;

    private volatile boolean isBound;
    private @Nullable String failure;

    /** {@code load} is {@code System.load}, as called from {@code owner}. */
    public NativeBinding(Class<?> owner, String library, String fingerprint, Consumer<String> load, Entry entry) {
        this.owner = owner;
        this.library = library;
        this.fingerprint = fingerprint;
        this.load = load;
        this.entry = entry;
    }

    /** Whether the library is loaded, or can be now. */
    public boolean isAvailable() {
        return isBound || bind() == null;
    }

    /**
     * Starts a call with so many words of outputs and of arguments, and so many heaps and arrays among the arguments.
     *
     * @throws UnsatisfiedLinkError if the library does not load
     */
    public NativeCall begin(int outputs, int inputs, int spans) {
        String reason = isBound ? null : bind();
        if (reason != null) {
            throw new UnsatisfiedLinkError(
                    owner.getName() + " cannot load the native library " + library + ": " + reason);
        }
        return NativeCall.begin(this, outputs, inputs, spans);
    }

    Entry entry() {
        return entry;
    }

    /** Whether this thread's stack has so many bytes to spare. */
    boolean hasStack(long bytes) {
        return control(TEST_STACK, bytes) == 0;
    }

    /** Loads the library unless that has been tried, and tells why if it has failed. */
    private synchronized @Nullable String bind() {
        if (!isBound && failure == null) {
            // Another class of the same library may have loaded it.
            failure = isLinked() ? null : loadAny();
            if (failure == null && Boolean.getBoolean(BASELINE)) {
                control(USE_BASELINE, 0);
            }
            isBound = failure == null;
        }
        return failure;
    }

    private @Nullable String loadAny() {
        LibraryFiles files = new LibraryFiles(library);
        List<String> reasons = new ArrayList<>();
        try {
            for (URL candidate : files.find(owner.getClassLoader())) {
                byte[] bytes = LibraryFiles.read(candidate);
                if (!LibraryFiles.contains(bytes, fingerprint)) {
                    reasons.add(
                            candidate + " is stale: it was not built together with this class, whose fingerprint is "
                                    + fingerprint + "; build both again");
                } else if (files.load(bytes, load, reasons) && isLinked()) {
                    return null;
                }
            }
        } catch (IOException | IllegalCallerException refused) {
            reasons.add(refused.toString());
        }
        return reasons.isEmpty() ? files.missing() : String.join("; ", reasons);
    }

    private boolean isLinked() {
        try {
            return control(DO_NOTHING, 0) == 0;
        } catch (UnsatisfiedLinkError unbound) {
            return false;
        }
    }

    private int control(int function, long argument) {
        return entry.call(function, argument, 0, 0, null, null);
    }
}
