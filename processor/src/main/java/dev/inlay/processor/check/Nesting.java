package dev.inlay.processor.check;

import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import java.util.Optional;

/** Finds the layout inside an encoding. */
final class Nesting {
    private Nesting() {}

    /** The layout whose words lie in the spot or behind it. */
    static Optional<Layout> anywhere(Encoding encoding) {
        return find(encoding, true);
    }

    /** The layout whose words lie in the spot itself. */
    static Optional<Layout> inline(Encoding encoding) {
        return find(encoding, false);
    }

    private static Optional<Layout> find(Encoding encoding, boolean followsPointers) {
        return switch (encoding) {
            case Encoding.Numeric _, Encoding.Codes _ -> Optional.empty();
            case Encoding.Nested(var layout) -> Optional.of(layout);
            case Encoding.Digit digit -> find(digit.encoding(), followsPointers);
            case Encoding.Inline inline -> find(inline.element().encoding(), followsPointers);
            case Encoding.Counted counted ->
                followsPointers ? find(counted.element().encoding(), true) : Optional.empty();
        };
    }
}
