package dev.inlay.processor.front.kernel;

import dev.inlay.processor.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Collects the errors in a kernel, so that its author sees them all at once. */
final class Refusals {
    private final List<Refusal> refusals = new ArrayList<>();

    void attempt(Runnable reader) {
        try {
            reader.run();
        } catch (Refusal refusal) {
            refusals.add(refusal);
        }
    }

    void throwIfAny() {
        if (!refusals.isEmpty()) {
            throw new Refusal(refusals.stream()
                    .flatMap(refusal -> refusal.problems().stream())
                    .toList());
        }
    }
}
