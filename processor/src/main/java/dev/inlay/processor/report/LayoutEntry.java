package dev.inlay.processor.report;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Strategy;
import dev.inlay.processor.model.Layout;
import java.util.List;

/**
 * A declared layout, with what the strategies would make of its type.
 *
 * @param origin "explicit", or the strategy that made it
 */
public record LayoutEntry(ClassName name, Layout layout, String origin, List<Alternative> alternatives) {
    /** What one strategy makes of a type. */
    public sealed interface Alternative {}

    /** It gives this layout. */
    public record Served(Strategy strategy, Layout layout) implements Alternative {}

    /** It gives this error. */
    public record Refused(Strategy strategy, String reason) implements Alternative {}
}
