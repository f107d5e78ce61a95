package dev.inlay.tests.matchers;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Matches that are wide, long or deep. Each program has a method {@code Main.arm(long)} that runs its match. */
final class LargeMatchesTest {
    private static final int FLAGS = 40;
    private static final int VARIANTS = 1000;
    private static final int LITERALS = 2000;
    private static final int DEPTH = 90;

    /** Fits the words whose bits under {@code mask} are {@code bits}. */
    private record Row(long mask, long bits) {}

    private static final List<Row> DIAGONAL = IntStream.range(0, FLAGS)
            .mapToObj(flag -> new Row(1L << flag, 1L << flag))
            .toList();
    private static final List<Row> TANGLED = tangled(new Random(1));

    private static Build build;

    @BeforeAll
    static void compile() {
        build = Javac.strict()
                .compile(flags("diagonal", DIAGONAL), flags("tangled", TANGLED), variants(), literals(), deep())
                .orFail();
    }

    @Test
    void fortyBooleansWithOneTestedInEachArm() throws ReflectiveOperationException {
        for (int flag = 0; flag <= FLAGS; flag++) {
            assertEquals(flag, arm("diagonal", (-1L << flag) & ((1L << FLAGS) - 1)));
        }
        assertTrue(switches("diagonal") <= FLAGS);
    }

    @Test
    void aGraphThatWouldExplodeTestsItsRowsInTurn() throws ReflectiveOperationException {
        for (long word : new Random(2).longs(5000, 0, 1L << FLAGS).toArray()) {
            int first = IntStream.range(0, TANGLED.size())
                    .filter(i ->
                            (word & TANGLED.get(i).mask()) == TANGLED.get(i).bits())
                    .findFirst()
                    .orElse(TANGLED.size());
            assertEquals(first, arm("tangled", word));
        }
        assertEquals(TANGLED.size(), switches("tangled"), "each row is one mask and one comparison");
    }

    @Test
    void aThousandVariantsAreOneSwitch() throws ReflectiveOperationException {
        for (int variant = 0; variant < VARIANTS; variant++) {
            assertEquals(variant + 7, arm("variants", variant | 7 << 10));
        }
        assertEquals(1, switches("variants"));
    }

    @Test
    void thousandsOfAlternativesAreOneSwitch() throws ReflectiveOperationException {
        for (int number = -1; number <= 3 * LITERALS; number++) {
            assertEquals(number >= 0 && number < 3 * LITERALS && number % 3 == 0 ? 1 : 0, arm("literals", number));
        }
        assertEquals(1, switches("literals"));
    }

    @Test
    void aPatternNearlyAsDeepAsTheLimit() throws ReflectiveOperationException {
        assertEquals(-1, arm("deep", DEPTH));
        assertEquals(0, arm("deep", DEPTH + 1));
        assertEquals(4, arm("deep", DEPTH + 5));
    }

    /** Rows of five flags each, which overlap so that no order of tests keeps a shared graph small. */
    private static List<Row> tangled(Random random) {
        List<Row> rows = new ArrayList<>();
        while (rows.size() < 60) {
            long mask = random.ints(0, FLAGS)
                    .distinct()
                    .limit(5)
                    .mapToLong(flag -> 1L << flag)
                    .sum();
            rows.add(new Row(mask, random.nextLong() & mask));
        }
        return rows;
    }

    private static Source flags(String name, List<Row> rows) {
        String arms = each(rows.size(), "\n", arm -> {
            Row row = rows.get(arm);
            String pattern = each(
                    FLAGS,
                    ", ",
                    flag -> (row.mask() >> flag & 1) == 0 ? "_" : Boolean.toString((row.bits() >> flag & 1) == 1));
            return when("Flags(" + pattern + ")", "row" + arm + "()", arm);
        });
        return program(
                name,
                "@Layout(bits = " + FLAGS + ") record Flags(" + each(FLAGS, ", ", flag -> "boolean f" + flag) + ") {}",
                "Flags",
                arms + when("_", "none()", rows.size()),
                "PackedFlags.ofBits(given)");
    }

    private static Source variants() {
        String records =
                each(VARIANTS, "\n", i -> "@Tag(" + i + ") record V" + i + "(@Bits(6) int n) implements Op {}");
        return program(
                "variants",
                "@Layout(bits = 16) @Split(\"9:0\") sealed interface Op {" + records + "}",
                "Op",
                each(VARIANTS, "\n", i -> when("V" + i + "(n)", "v" + i + "(int n)", i + " + n")),
                "PackedOp.ofBits(given)");
    }

    private static Source literals() {
        String multiples = each(LITERALS, " | ", i -> Integer.toString(3 * i));
        return program("literals", "", "long", when(multiples, "listed()", 1) + when("_", "other()", 0), "given");
    }

    private static Source deep() {
        return program(
                "deep",
                """
                @Layout(bits = 64) @Split("63:3") sealed interface Chain {
                    @Tag(0) record End() implements Chain {}
                    @Tag(otherwise = true) @Ptr record Link(int number, Chain rest) implements Chain {}

                    static PackedChain countdown(long length) {
                        Chain chain = new End();
                        for (int i = 0; i < length; i++) chain = new Link(i, chain);
                        return PackedChain.pack(Heap.create(), chain);
                    }
                }""",
                "Chain",
                when("Link(_, ".repeat(DEPTH) + "Link(n, _)" + ")".repeat(DEPTH), "far(int n)", "n")
                        + when("_", "near()", -1),
                "Chain.countdown(given)");
    }

    private static Source program(String name, String types, String scrutinee, String arms, String value) {
        return Source.inPackage(
                name,
                types + "@Match(" + scrutinee + ".class) interface Arms {" + arms + "}"
                        + "final class Main { static int arm(long given) { return ArmsMatcher.match(" + value
                        + ", new Arms() {}); } }");
    }

    private static String when(String pattern, String signature, Object result) {
        return "@When(\"" + pattern + "\") default int " + signature + " { return " + result + "; }";
    }

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(joining(separator));
    }

    private static int arm(String program, long given) throws ReflectiveOperationException {
        Method arm = build.load(program + ".Main").getDeclaredMethod("arm", long.class);
        arm.setAccessible(true);
        return (int) arm.invoke(null, given);
    }

    private static int switches(String program) throws ReflectiveOperationException {
        Method describe = build.load(program + ".ArmsMatcher").getMethod("describe");
        describe.setAccessible(true);
        String counts = ((String) describe.invoke(null)).lines().toList().get(1);
        return Integer.parseInt(counts.substring("switches: ".length()));
    }
}
