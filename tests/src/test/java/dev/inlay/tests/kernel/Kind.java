package dev.inlay.tests.kernel;

import java.util.List;
import java.util.Locale;

/** The types of random kernels. {@link World} declares those that are not Java's own. */
enum Kind {
    BOOLEAN,
    BYTE,
    SHORT,
    CHAR,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    SUIT,
    OP,
    INTS,
    STRING,
    PAIR,
    NOTE;

    static final List<Kind> ALL = List.of(values());
    static final List<Kind> INTEGRAL = List.of(BYTE, SHORT, CHAR, INT, LONG);
    static final List<Kind> NUMERIC = List.of(BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE);
    static final List<Kind> SEALED = List.of(OP, INTS, NOTE);
    static final List<Kind> ELEMENTS = List.of(BYTE, INT, DOUBLE, OP, INTS, NOTE);

    /** A record, with the names and kinds of its components. */
    record Variant(String name, List<String> accessors, List<Kind> components) {}

    List<Variant> variants() {
        return switch (this) {
            case OP ->
                List.of(
                        new Variant("Op.Nop", List.of(), List.of()),
                        new Variant("Op.Imm", List.of("suit", "value"), List.of(SUIT, INT)),
                        new Variant("Op.Real", List.of("value"), List.of(FLOAT)),
                        new Variant("Op.Two", List.of("low", "high"), List.of(BYTE, SHORT)),
                        new Variant("Op.Key", List.of("down", "letter"), List.of(BOOLEAN, CHAR)));
            case INTS ->
                List.of(
                        new Variant("Ints.Nil", List.of(), List.of()),
                        new Variant("Ints.Cons", List.of("head", "tail"), List.of(INT, INTS)));
            case PAIR -> List.of(new Variant("Pair", List.of("count", "list"), List.of(INT, INTS)));
            case NOTE ->
                List.of(
                        new Variant("Note.Blank", List.of(), List.of()),
                        new Variant("Note.Titled", List.of("title", "next"), List.of(STRING, NOTE)),
                        new Variant("Note.Rated", List.of("suit", "stars", "weight"), List.of(SUIT, SHORT, DOUBLE)),
                        new Variant("Note.Holding", List.of("op", "pair"), List.of(OP, PAIR)));
            default -> List.of();
        };
    }

    /** A call of the kernel's method that takes a value of this kind and returns it. */
    String through(String argument) {
        return "as" + name() + "(" + argument + ")";
    }

    /** Whether a value of {@code other} can be assigned to it with no cast. */
    boolean accepts(Kind other) {
        return this == other
                || (NUMERIC.contains(this) && NUMERIC.contains(other) && other.compareTo(this) < 0 && this != CHAR);
    }

    @Override
    public String toString() {
        String lower = name().toLowerCase(Locale.ROOT);
        return compareTo(SUIT) < 0 ? lower : name().charAt(0) + lower.substring(1);
    }
}
