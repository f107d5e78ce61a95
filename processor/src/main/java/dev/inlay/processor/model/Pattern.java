package dev.inlay.processor.model;

import java.util.List;

/** A set of values of one type, with names for some of their parts. Its names are resolved and its types agree. */
public sealed interface Pattern {
    Pattern ANY = new Any();

    /** The keys of a {@code BigInteger}: more at both ends than a field can hold or a pattern can spell. */
    Interval BIG_KEYS = Interval.ofWidth(1 << 18, true);

    /** Every value, under a name. */
    static Pattern variable(String name) {
        return new Bind(name, ANY);
    }

    /** The one scalar with this key; see {@link Range}. */
    static Pattern literal(long key) {
        return new Range(Interval.of(key, key));
    }

    /** Every value. */
    record Any() implements Pattern {}

    /** What {@code pattern} matches, under a name. */
    record Bind(String name, Pattern pattern) implements Pattern {}

    /** A variant, with a pattern for each of its components. */
    record Constructor(Variant variant, List<Pattern> components) implements Pattern {
        public Constructor {
            components = List.copyOf(components);
        }
    }

    /**
     * The primitives, {@code BigInteger}s or enum constants whose key is in an interval. An integer is its own key, a boolean
     * has 0 or 1, an enum constant its ordinal, and a floating value its {@link FloatOrder}.
     */
    record Range(Interval keys) implements Pattern {}

    /** One string. */
    record Text(String value) implements Pattern {}

    /** What any alternative matches. The leftmost that fits binds, and all bind the same names. */
    record Or(List<Pattern> alternatives) implements Pattern {
        public Or {
            alternatives = List.copyOf(alternatives);
        }
    }
}
