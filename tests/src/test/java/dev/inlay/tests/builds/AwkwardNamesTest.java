package dev.inlay.tests.builds;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Any name that generated code uses may also be the user's. The names are gathered from generated code, so a new member
 * or local joins this test by itself.
 */
class AwkwardNamesTest {
    private static final String PROBE = """
            enum Level { LOW, HIGH }
            @Layout record Point(@Bits(9) int x, Level level, float weight) {}
            @Layout(arrays = ArrayLayout.COLUMNS) sealed interface Tree {
                record Leaf() implements Tree {}
                record Node(Tree left, String label, List<Point> points, Optional<Point> best, long[] data,
                        @Bits(70) BigInteger big, double real) implements Tree {}
            }
            @Layout(of = Tree.class, strategy = Strategy.BOXED, converts = Tree.class) interface Boxed {}
            @Match(Tree.class) interface Arms<R> { @When("Node(l, _, _, _, _, _, _)") R one(PackedTree l); @When("_") R two(); }
            @Kernel final class Walks {
                static int count(Point[] points) {
                    int count = 0;
                    for (Point point : points) { count += point.x() > 3 ? 1 : 0; }
                    return count;
                }
            }
            """;

    private static final List<String> OTHERS = List.of(
            "If", "Int", "Null", "Class", "New", "x", "X", "$", "$$", "a$b", "$L", "__", "bits_", "größe", "Ünï", "名前",
            "İ", "ǅ", "𝒳", "signed", "union", "errno", "stderr", "javax", "names");

    /** Java forbids these as components, and the last ones as classes. */
    private static final Set<String> FORBIDDEN = Set.of(
            "clone",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait",
            "permits",
            "record",
            "sealed",
            "var",
            "yield");

    private static final Pattern TEXT =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|/\\*.*?\\*/|//[^\n]*", Pattern.DOTALL);
    private static final Pattern IDENTIFIER = Pattern.compile("(?<![\\w$])[A-Za-z$][\\w$]*");
    private static final int AT_ONCE = 100;

    private static List<String> names;

    @BeforeAll
    static void gather() {
        Build probe = Javac.strict().compile(Source.inPackage("probe", PROBE)).orFail();
        Stream<String> used = Stream.of("PackedPoint", "PackedTree", "PackedBoxed", "ArmsMatcher", "PackedWalks")
                .map(name ->
                        TEXT.matcher(probe.generatedSource("probe." + name)).replaceAll(" "))
                .flatMap(code -> IDENTIFIER.matcher(code).results().map(MatchResult::group))
                .filter(name -> !name.matches(".*([3-9]|\\d\\d)|[a-z]+[A-Z].*(Tree|Point|Boxed|String|List|_).*"));
        names = Stream.concat(used, OTHERS.stream())
                .filter(name -> SourceVersion.isName(name) && !FORBIDDEN.contains(name))
                .distinct()
                .sorted()
                .toList();
        assertTrue(names.containsAll(List.of("heap", "java", "Array", "Heap", "String", "verify")), names::toString);
    }

    @Test
    void asComponents() throws Throwable {
        run(except(name -> !isVariable(name) && name.length() > 6), some -> """
                @Layout record Rec0(%1$s) {}
                @Layout sealed interface Sum0 { record End0() implements Sum0 {} record Link0(Sum0 next0, java.lang.String text0, %1$s) implements Sum0 {} }
                @Match(Rec0.class) interface Arms0 { @When("Rec0(%3$s)") default int arm0(%4$s) { return %5$s; } }
                @Kernel final class Kernel0 { static int sum0(Rec0 r0) { return %6$s; } }
                final class Main0 {
                    public static void main(java.lang.String[] args) {
                        Rec0 rec = new Rec0(%2$s);
                        Sum0 sum = new Sum0.Link0(new Sum0.End0(), "text", %2$s);
                        dev.inlay.runtime.Heap heap = dev.inlay.runtime.Heap.create();
                        assertEquals(rec, PackedRec0.of(%2$s).unpack());
                        assertEquals(sum.toString(), PackedSum0.pack(heap, sum).toString());
                        assertEquals(new Arms0() {}.arm0(%7$s), Arms0Matcher.match(PackedRec0.pack(rec), new Arms0() {}));
                        assertEquals(Kernel0.sum0(rec), PackedKernel0.sum0(PackedRec0.pack(rec)));
                    }
                }
                """.formatted(
                        each(some, "@Bits(7) int %s", ", "),
                        numbers(some),
                        some.stream().map(name -> isVariable(name) ? name : "_").collect(Collectors.joining(", ")),
                        each(variables(some), "int %s", ", "),
                        each(variables(some), "3 * %s + ", "") + "0",
                        each(some, "r0.%s()", " + "),
                        IntStream.range(0, some.size())
                                .filter(i -> isVariable(some.get(i)))
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(", "))));
    }

    @Test
    void asVariantsAndConstants() throws Throwable {
        run(except(name -> isVariable(name) && name.length() > 5), some -> """
                enum Enum0 { %s }
                @Layout sealed interface Sum0 { %s }
                record Parts0(java.lang.String text0, java.util.List<Enum0> all0, java.util.Optional<Double> real0) {}
                record End0(Parts0 parts0, Sum0 next0) implements Sum0 {}
                final class Main0 {
                    public static void main(java.lang.String[] args) {
                        %s
                    }
                    static void check(Sum0 variant) {
                        dev.inlay.runtime.Heap heap = dev.inlay.runtime.Heap.create();
                        Sum0 value = new End0(new Parts0("text", java.util.List.of(Enum0.values()), java.util.Optional.of(1.5)), variant);
                        assertEquals(value, PackedSum0.pack(heap, value).unpack());
                        assertEquals(value.toString(), PackedSum0.pack(heap, value).toString());
                    }
                }
                """.formatted(
                        each(some, "%s", ", "),
                        each(some, "record %s() implements Sum0 {}", "\n"),
                        each(some, "check(new Sum0.%s());", "\n")));
    }

    @Test
    void asMethodsAndParametersOfKernels() throws Throwable {
        run(except(name -> !isVariable(name) && name.length() > 6), some -> """
                @Layout sealed interface Sum0 { record End0() implements Sum0 {} record Link0(int n0, Sum0 next0) implements Sum0 {} }
                @Kernel final class Kernel0 { %s }
                final class Main0 {
                    public static void main(java.lang.String[] args) {
                        PackedSum0 list = PackedSum0.pack(dev.inlay.runtime.Heap.create(), new Sum0.Link0(7, new Sum0.End0()));
                        %s
                    }
                }
                """.formatted(
                        each(
                                some,
                                "static int %1$s(Sum0 s0, int %1$s) { return s0 instanceof Sum0.Link0 l0 ? l0.n0() / %1$s : 0; }",
                                "\n"),
                        each(some, "assertEquals(3, PackedKernel0.%s(list, 2));", "\n")));
    }

    /** A class of the user's package hides the one of {@code java.lang} that has its name. */
    @Test
    void asClassesOfThePackage() throws Throwable {
        List<String> classes = names.stream()
                .filter(name -> Character.isUpperCase(name.codePointAt(0))
                        && !name.matches("Packed.*|Level|Point|Tree|Boxed|Arms.*|Walks"))
                .toList();
        String program = PROBE.replaceAll("\\b(List|Optional)<", "java.util.$1<")
                .replace("String ", "java.lang.String ")
                .replace("BigInteger", "java.math.BigInteger");
        Javac.strict()
                .compile(Source.inPackage("hidden", program + each(classes, "class %s {}", "\n")))
                .orFail();
    }

    private static void run(List<String> all, Function<List<String>, String> program) throws Throwable {
        List<Source> sources = new ArrayList<>();
        for (int start = 0; start < all.size(); start += AT_ONCE) {
            String name = "names.from" + start;
            sources.add(new Source(
                    "from" + start,
                    "package " + name + "; import dev.inlay.annotations.*;"
                            + " import static org.junit.jupiter.api.Assertions.assertEquals;\n"
                            + program.apply(all.subList(start, Math.min(all.size(), start + AT_ONCE)))));
        }
        Build build = Javac.strict().compile(sources).orFail();
        for (Source source : sources) {
            build.run(source.qualify("Main0"));
        }
    }

    /** Long names of the other case are left out, to save time. */
    private static List<String> except(Predicate<String> unlikely) {
        return names.stream().filter(unlikely.negate()).toList();
    }

    private static boolean isVariable(String name) {
        return !Character.isUpperCase(name.codePointAt(0)) && !Character.isTitleCase(name.codePointAt(0));
    }

    private static List<String> variables(List<String> some) {
        return some.stream().filter(AwkwardNamesTest::isVariable).toList();
    }

    private static String numbers(List<String> some) {
        return IntStream.range(0, some.size()).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    }

    private static String each(List<String> some, String format, String separator) {
        return some.stream().map(format::formatted).collect(Collectors.joining(separator));
    }
}
