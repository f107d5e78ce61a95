package dev.inlay.processor.pattern;

import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import java.util.ArrayList;
import java.util.List;

/**
 * What a pattern asks of one position. A row is a list of demands on different positions, so a wide record of wildcards
 * costs nothing. A demand is equal only to itself, which keeps the comparison of rows cheap.
 */
sealed interface Demand {
    Position position();

    /** The row with other demands in the place of this one. */
    default List<Demand> replaced(List<Demand> row, List<Demand> replacement) {
        int index = row.indexOf(this);
        List<Demand> result = new ArrayList<>(row.size() - 1 + replacement.size());
        result.addAll(row.subList(0, index));
        result.addAll(replacement);
        result.addAll(row.subList(index + 1, row.size()));
        return result;
    }

    /** The key is among {@code keys}, and the components meet the demands {@code inside}. */
    final class Test implements Demand {
        private final Position position;
        final Interval keys;
        final List<Demand> inside;

        Test(Position position, Interval keys, List<Demand> inside) {
            this.position = position;
            this.keys = keys;
            this.inside = inside;
        }

        @Override
        public Position position() {
            return position;
        }
    }

    /** One of the alternatives is met; each comes from the pattern with the same index. */
    final class Either implements Demand {
        private final Position position;
        final List<Pattern> patterns;
        final List<List<Demand>> alternatives;

        Either(Position position, List<Pattern> patterns, List<List<Demand>> alternatives) {
            this.position = position;
            this.patterns = patterns;
            this.alternatives = alternatives;
        }

        @Override
        public Position position() {
            return position;
        }
    }
}
