package dev.inlay.tests.kernel;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;

/**
 * The types that random kernels work on, and one choice of layouts for them. Every value fits each of its layouts.
 *
 * @param layouts the declarations of those that are not the types' own
 */
record World(String name, String layouts, List<String> picked) {
    static final List<World> ALL = List.of(
            new World("Own", "", List.of()),
            new World("Paired", "", List.of("Pairs")),
            automatic("Narrow", "strategy = Strategy.COMPACT, pointerBits = 32", "Op", "Ints", "Note"),
            automatic("Boxed", "strategy = Strategy.BOXED", "Op", "Ints", "Note"),
            automatic("Ocaml", "strategy = Strategy.OCAML", "Op", "Ints", "Note"),
            automatic("Rust", "strategy = Strategy.RUST", "Op", "Ints", "Note"),
            automatic("Struct", "strategy = Strategy.C", "Op", "Ints", "Note"),
            automatic("Ends", "strategy = Strategy.DOUBLE_ENDED", "Op", "Ints", "Note"),
            automatic("Dense", "strategy = Strategy.DENSE", "Op"));

    /** The types with their own layouts, and the values of {@code Values.all()} to try. */
    static final String TYPES = """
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

            record Pair(int count, Ints list) {}

            @Layout
            sealed interface Note {
                record Blank() implements Note {}
                record Titled(String title, Note next) implements Note {}
                record Rated(Suit suit, short stars, double weight) implements Note {}
                record Holding(Op op, Pair pair) implements Note {}
            }

            final class Values {
                static Object[] all() {
                    List<Object> all = new ArrayList<>(List.of(
                            new Op.Nop(), new Op.Imm(Suit.CLUB, 0), new Op.Imm(Suit.SPADE, -70_000), new Op.Real(-2.5f),
                            new Op.Two((byte) -1, (short) 3), new Op.Key(true, 'q'), new Op.Key(false, (char) 65535),
                            "", "a", "ab", "Zo\\u00eb"));
                    Ints list = new Ints.Nil();
                    for (int head : new int[] {1, -3, 0, Integer.MIN_VALUE, 2, 0}) {
                        all.addAll(List.of(list, new Pair(head, list)));
                        list = new Ints.Cons(head, list);
                    }
                    Note rated = new Note.Rated(Suit.HEART, (short) -5, 0.1);
                    Note holding = new Note.Holding(new Op.Real(1), new Pair(7, list));
                    all.addAll(List.of(new Note.Blank(), rated, holding, new Note.Titled("a", holding),
                            new Note.Titled("", new Note.Titled("ab", rated))));
                    return all.toArray();
                }
            }
            """;

    /** The methods that every random kernel may call. */
    private static final String HELPERS = """
            private static int within(int i, int n) { return n == 0 ? 0 : Math.floorMod(i, n); }
            private static void see(long[] seen, long x) { if (seen.length > 0) seen[0] = seen[0] * 31 + x; }
            private static void see(long[] seen, double x) { see(seen, Double.doubleToLongBits(x)); }
            private static void see(long[] seen, boolean x) { see(seen, x ? 1 : 2); }
            private static void see(long[] seen, Suit x) { see(seen, x.ordinal()); }
            private static void see(long[] seen, String x) { see(seen, x.equals("a")); }
            private static void see(long[] seen, Op x) { see(seen, x instanceof Op.Imm imm ? imm.value() : 1); }
            private static void see(long[] seen, Ints x) { see(seen, x instanceof Ints.Cons cons ? cons.head() : 1); }
            private static void see(long[] seen, Pair x) { see(seen, x.count()); }
            private static void see(long[] seen, Note x) { see(seen, x instanceof Note.Titled); }
            """
            + Kind.ALL.stream()
                    .map(kind -> "private static %s as%s(%1$s x) { return x; }\n".formatted(kind, kind.name()))
                    .collect(joining());

    private static World automatic(String name, String rule, String... types) {
        List<String> picked = Arrays.stream(types).map(name::concat).toList();
        String layouts = Arrays.stream(types)
                .map(type -> "@Layout(of = %s.class, %s) interface %s%1$s {}\n".formatted(type, rule, name))
                .collect(joining());
        return new World(name, layouts, picked);
    }

    /** A class of the library {@code random} with some kernels, which is compiled for these layouts. */
    String kernelClass(String className, String kernels) {
        String classes = picked.stream().map(layout -> layout + ".class").collect(joining(", "));
        return "@Kernel(layouts = {%s}) @NativeLibrary(\"random\")\nfinal class %s {\n%s%s}\n"
                .formatted(classes, className, HELPERS, kernels);
    }
}
