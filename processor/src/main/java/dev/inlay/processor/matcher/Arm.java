package dev.inlay.processor.matcher;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method with {@code @When}. */
public record Arm(String pattern, Callback body, @Nullable Callback guard) {
    public String name() {
        return body.name();
    }

    /** The guard, if there is one, and then the body. */
    public List<Callback> callbacks() {
        return guard == null ? List.of(body) : List.of(guard, body);
    }
}
