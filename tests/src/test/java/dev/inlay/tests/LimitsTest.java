package dev.inlay.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Refusals;
import dev.inlay.tests.harness.Source;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The stated limits that take too much text for a fixture. The others are in {@code fixtures/refuse/layouts}. */
final class LimitsTest {
    @TestFactory
    Stream<DynamicTest> oneTooManyIsRefused() {
        List<Source> sources = List.of(
                refused("variants", variants("", 2049), "LIMIT 2049 2048"),
                refused("members", variants("", 1639).replace("(int n)", "(int n, int m)"), "LIMIT 3278 1639 3275"),
                refused("tags", variants("strategy = Strategy.OCAML", 247), "STRATEGY_CANNOT_SERVE V246 246"),
                refused("interfaces", interfaces(65), "LIMIT 64 flatten"),
                refused("anonymous", records(65), "LIMIT 64 @Ptr"),
                refused("scrutinees", scrutinees(128), "LIMIT 128 127"),
                refused("depth", parentheses(101), "LIMIT 100 deep"),
                refused("length", match("int.class", "_" + " ".repeat(65_535)), "LIMIT 65536 65535"),
                refused("steps", tangled(4), "LIMIT steps"),
                refused(
                        "digits",
                        "@Layout(strategy = Strategy.DENSE) record Big(" + each(5, ", ", i -> "Optional<Long> n" + i)
                                + ") {}",
                        "STRATEGY_CANNOT_SERVE 256"));
        Refusals refusals = Refusals.of(sources);
        refusals.checkAllLieIn(sources);
        return sources.stream().map(source -> dynamicTest(source.name(), () -> refusals.check(source)));
    }

    @Test
    void theLimitItselfCompiles() {
        Javac.strict()
                .compile(
                        Source.inPackage("interfaces", interfaces(64)),
                        Source.inPackage("anonymous", records(64)),
                        Source.inPackage("scrutinees", scrutinees(127)),
                        Source.inPackage("depth", parentheses(100)),
                        Source.inPackage("length", match("int.class", "_" + " ".repeat(65_533))),
                        Source.inPackage("width", "@Layout(bits = 65_536) record Page(@Length(8192) byte[] bytes) {}"))
                .orFail();
    }

    private static Source refused(String name, String line, String mark) {
        return Source.inPackage(name, line + " // error: " + mark);
    }

    private static String variants(String elements, int count) {
        return "@Layout(" + elements + ") sealed interface Op {"
                + each(count, "", i -> "record V" + i + "(int n) implements Op {}") + "}";
    }

    /** A record under so many sealed interfaces. */
    private static String interfaces(int count) {
        return "@Layout sealed interface I0 {}"
                + each(count - 1, "", i -> "sealed interface I" + (i + 1) + " extends I" + i + " {}")
                + "record Leaf(int n) implements I" + (count - 1) + " {}";
    }

    /** A layout with so many records inside it, one in the other. */
    private static String records(int count) {
        return "@Layout(bits = 32) " + each(count, "", i -> "record R" + i + "(R" + (i + 1) + " inner) {}") + "record R"
                + count + "(int n) {}";
    }

    private static String scrutinees(int count) {
        return match(each(count, ", ", _ -> "long.class"), each(count, ", ", _ -> "_"));
    }

    private static String parentheses(int depth) {
        return match("int.class", "(".repeat(depth - 1) + "_" + ")".repeat(depth - 1));
    }

    /** One arm, in which each scrutinee has alternatives that overlap in too many ways. */
    private static String tangled(int scrutinees) {
        Random random = new Random(1);
        IntFunction<String> flags = _ -> "Flags("
                + each(40, ",", _ -> random.nextInt(5) > 0 ? "_" : Boolean.toString(random.nextBoolean())) + ")";
        return "@Layout record Flags(" + each(40, ", ", flag -> "boolean f" + flag) + ") {}"
                + "@Match({" + each(scrutinees, ", ", _ -> "Flags.class") + "}) interface Arms { @When(\""
                + each(scrutinees, ", ", _ -> "(" + each(24, "|", flags) + ")") + "\") void some(); @When(\""
                + each(scrutinees, ", ", _ -> "_") + "\") void other(); }";
    }

    private static String match(String classes, String pattern) {
        return "@Match({" + classes + "}) interface Arms { @When(\"" + pattern + "\") void any(); }";
    }

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(joining(separator));
    }
}
