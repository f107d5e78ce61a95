package dev.inlay.tests.matchers;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Matches that are wide, long or deep. Each program has a method {@code Main.arm(long)} that runs its match. */
final class LargeMatchesTest {
    private static final int FLAGS = 40;
    private static final int VARIANTS = 1000;
    private static final int LITERALS = 2000;
    private static final int SIDES = 16;
    private static final int DEPTH = 90;

    /** Fits the words whose bits under {@code mask} are {@code bits}. */
    private record Row(long mask, long bits) {
        String pattern() {
            return "Flags("
                    + each(
                            FLAGS,
                            ", ",
                            flag -> ((mask >> flag) & 1) == 0 ? "_" : Boolean.toString(((bits >> flag) & 1) == 1))
                    + ")";
        }
    }

    private static final List<Row> DIAGONAL = IntStream.range(0, FLAGS)
            .mapToObj(flag -> new Row(1L << flag, 1L << flag))
            .toList();
    private static final List<Row> TANGLED = tangled(new Random(1));

    private static Build build;

    @BeforeAll
    static void compile() {
        build = Javac.strict()
                .compile(
                        flags("diagonal", DIAGONAL),
                        flags("tangled", TANGLED),
                        nested(),
                        sides(),
                        variants(),
                        literals(),
                        deep())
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
            assertEquals(first < TANGLED.size() ? 1 : 0, arm("nested", word));
        }
        assertEquals(TANGLED.size(), switches("tangled"), "each row is one mask and one comparison");
        assertTrue(switches("nested") < 2 * TANGLED.size(), "alternatives inside a row are tested in turn too");
    }

    /** The variables can lie in 65,536 ways. */
    @Test
    void alternativesThatBindDoNotMultiply() throws ReflectiveOperationException {
        for (long word : new Random(3).longs(200).toArray()) {
            int expected = 0;
            for (int side = 0; side < SIDES; side++) {
                int bits = (int) (word >>> (4 * side));
                expected += ((bits >> (1 + (bits & 1))) & 3) << (2 * side);
            }
            assertEquals(expected, arm("sides", word));
        }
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

    /** Handles count too: that of a thousand variants has several switches on all of them. */
    @Test
    void everyMethodIsShortEnoughForTheJit() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
        try (Stream<Path> files = Files.walk(build.output())) {
            files.map(Path::toString)
                    .filter(file -> file.matches(".*(Matcher|Packed\\w+)\\.class"))
                    .forEach(arguments::add);
        }
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)));
        int longest = Pattern.compile("(?m)^ +(\\d+): [a-z]")
                .matcher(listing.toString())
                .results()
                .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
                .max()
                .orElseThrow();
        assertTrue(longest < 8000, "a method has " + longest + " bytes");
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
        String arms = each(rows.size(), "\n", arm -> when(rows.get(arm).pattern(), "row" + arm + "()", arm));
        return flags(name, arms + when("_", "none()", rows.size()));
    }

    private static Source nested() {
        String any =
                "flags @ (" + each(TANGLED.size(), " | ", i -> TANGLED.get(i).pattern()) + ")";
        return flags("nested", when(any, "some()", 1) + when("_", "none()", 0));
    }

    private static Source flags(String name, String arms) {
        return program(
                name,
                "@Layout(bits = " + FLAGS + ") record Flags(" + each(FLAGS, ", ", flag -> "boolean f" + flag) + ") {}",
                "Flags",
                arms,
                "PackedFlags.ofBits(given)");
    }

    private static Source sides() {
        return program(
                "sides",
                """
                @Layout(bits = 4) @Split("0") sealed interface Side {
                    @Tag(0) record Low(@Bits(at = "2:1") int n) implements Side {}
                    @Tag(1) record High(@Bits(at = "3:2") int n) implements Side {}
                }""" + "@Layout(bits = 64) record Sides(" + each(SIDES, ", ", i -> "Side s" + i) + ") {}",
                "Sides",
                when(
                        "Sides(" + each(SIDES, ", ", i -> "Low(n" + i + ") | High(n" + i + ")") + ")",
                        "digits(" + each(SIDES, ", ", i -> "int n" + i) + ")",
                        each(SIDES, " + ", i -> "(n" + i + " << " + (2 * i) + ")")),
                "PackedSides.ofBits(given)");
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
