package dev.inlay.processor.declaration;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The annotations that a record and a sealed interface can both have.
 *
 * @param inExplicitLayout whether the type or one above it has an explicit layout, which its annotations then belong to
 */
public record Marks(
        @Nullable Tag tag, List<Fixed> fixed, @Nullable Ptr ptr, boolean inExplicitLayout) {
    public static final Marks NONE = new Marks(null, List.of(), null, false);

    public Marks {
        fixed = List.copyOf(fixed);
    }

    /** A {@code @Tag}. It has no values if it is {@code otherwise}. */
    public record Tag(List<Long> values, boolean otherwise) {
        public Tag {
            values = List.copyOf(values);
        }
    }

    /** A {@code @Fixed}. */
    public record Fixed(Ranges at, long value) {}
}
