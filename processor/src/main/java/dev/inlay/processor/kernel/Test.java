package dev.inlay.processor.kernel;

import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Variant;
import java.util.List;

/**
 * A Java pattern or a constant label. A record can be a leaf of several data types, and a test names it by any of them:
 * which one the value belongs to is known only once the layouts are.
 */
public sealed interface Test {
    Test ANY = new Constant(Pattern.ANY);

    /** A pattern that names no variant and no variable. */
    record Constant(Pattern pattern) implements Test {}

    /** The values of a record or of a sealed interface. */
    record Is(DataType type) implements Test {}

    /** A record, with a test for each of its components. */
    record Components(Variant variant, List<Test> components) implements Test {
        public Components {
            components = List.copyOf(components);
        }
    }

    /** What passes {@code test}, under a name. */
    record Bind(Variable variable, Test test) implements Test {}
}
