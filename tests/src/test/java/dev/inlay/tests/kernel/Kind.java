package dev.inlay.tests.kernel;

import java.util.List;
import java.util.Locale;

/** The types of random kernels. */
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
    INTS;

    static final List<Kind> ALL = List.of(values());
    static final List<Kind> INTEGRAL = List.of(BYTE, SHORT, CHAR, INT, LONG);
    static final List<Kind> NUMERIC = List.of(BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE);

    /** The declarations of those that are no primitives. Every value of them fits each of its layouts. */
    static final String DECLARATIONS = """
            enum Suit { CLUB, HEART, SPADE }

            @Layout(bits = 40) @Split("1:0")
            sealed interface Op {
                @Tag(0) record Nop() implements Op {}
                @Tag(1) record Imm(Suit suit, @Bits(at = "39:24, 19:4") int value) implements Op {}
                @Tag(2) record Real(float value) implements Op {}
                @Tag(3) @Split("2") sealed interface Small extends Op {}
                @Tag(0) record Two(byte low, short high) implements Small {}
                @Tag(1) record Key(boolean down, char letter) implements Small {}
            }

            @Layout(bits = 64) @Split("63:3")
            sealed interface Ints {
                @Tag(0) record Nil() implements Ints {}
                @Tag(otherwise = true) @Ptr record Cons(int head, Ints tail) implements Ints {}
            }

            @Layout(bits = 64, of = Ints.class) @Split("1:0")
            sealed interface Pairs {
                @Tag(0) record Nil() implements Pairs {}
                @Tag(1) @From("Cons(a, Nil)") record One(@Bits(at = "33:2") int a) implements Pairs {}
                @Tag(2) @From("Cons(a, Cons(b, rest))") @Ptr record Both(int a, int b, Pairs rest) implements Pairs {}
            }

            final class Values {
                static Object[] all() {
                    List<Object> all = new ArrayList<>(List.of(
                            new Op.Nop(), new Op.Imm(Suit.CLUB, 0), new Op.Imm(Suit.SPADE, -70_000), new Op.Real(-2.5f),
                            new Op.Two((byte) -1, (short) 3), new Op.Key(true, 'q'), new Op.Key(false, (char) 65535)));
                    Ints list = new Ints.Nil();
                    for (int head : new int[] {1, -3, 0, Integer.MIN_VALUE, 2, 0}) {
                        all.add(list);
                        list = new Ints.Cons(head, list);
                    }
                    return all.toArray();
                }
            }
            """;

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
