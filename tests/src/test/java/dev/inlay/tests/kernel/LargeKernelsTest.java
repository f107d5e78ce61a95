package dev.inlay.tests.kernel;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Refusals;
import dev.inlay.tests.harness.Source;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What javac accepts of a large method is compiled, or else refused on that method's line. */
class LargeKernelsTest {
    @Test
    void longChainsAgreeWithTheRecords() {
        String kernel = """
                record Box(int value) {}
                @Layout record Word(long bits) {}
                @Kernel final class Chains {
                    static int branches(int a) { %1$s return -1; }
                    private static long last(%3$sint n) { return n > 0 ? w129.bits() : w0.bits(); }
                    static long words(long a, int n) { return last(%4$sn); }
                    static int squares(int a) { var box0 = new Box(a); %2$s return box40.value(); }
                }
                """.formatted(
                        repeat(400, "if (a == %d) return a * %1$d; else "),
                        repeat(40, "var box%2$d = new Box(box%1$d.value() * box%1$d.value() + 1); "),
                        repeat(130, "Word w%d, "),
                        repeat(130, "new Word(a + %d), "));
        Build build = Javac.strict().compile(Source.inPackage("chains", kernel));
        Agreement.inJava(build.load("chains.Chains")).calls(100).check();
    }

    @Test
    void tooManyParametersAreRefused() {
        Source source = Source.inPackage("slots", """
                @Layout record Word(long bits) {}
                @Layout record Text(String text) {}
                @Kernel final class InJava { static void words(%1$sWord last) {} }
                @Kernel @NativeLibrary("slots") final class Fits { static void most(%1$sint last) {} }
                @Kernel @NativeLibrary("slots") final class Spills { static void more(%1$sWord last) {} } // error: LIMIT more 256
                @Kernel final class Builds { static Text make(%2$sint last) { return new Text(""); } } // error: LIMIT make 256
                """.formatted(repeat(127, "Word w%d, "), repeat(127, "long n%d, ")));
        Refusals refusals = Refusals.of(List.of(source));
        refusals.check(source);
        refusals.checkAllLieIn(List.of(source));
    }

    /** The format is given each number and the next. */
    private static String repeat(int count, String format) {
        return IntStream.range(0, count)
                .mapToObj(i -> format.formatted(i, i + 1))
                .collect(joining());
    }
}
