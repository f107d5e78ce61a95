package dev.inlay.processor;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work that recurses as deep as the user's code nests. A chain of a thousand {@code else if}s is within javac's reach,
 * and our passes take more stack for each level than javac does. Only the part of a stack that is used takes memory.
 */
final class DeepStack {
    private static final long BYTES = 256L << 20;

    private DeepStack() {}

    /** Gives the result of {@code work} or throws what it throws. The calling thread waits, so nothing is shared. */
    static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "inlay", BYTES).start())
                    .join();
        } catch (CompletionException wrapped) {
            switch (wrapped.getCause()) {
                case RuntimeException exception -> throw exception;
                case Error error -> throw error;
                case null, default -> throw wrapped;
            }
        }
    }
}
