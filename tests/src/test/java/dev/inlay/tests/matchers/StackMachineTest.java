package dev.inlay.tests.matchers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The sample's stack machine in the two layouts for which Baudon, Radanne and Gonnord need 38 and 30 switches. */
final class StackMachineTest {
    private static final Path SAMPLE = Path.of("../samples/src/main/java/dev/inlay/samples/machine");

    @Test
    void hasTheCountsThatTheManualGives() {
        Build build = Javac.strict()
                .withOptions("-proc:only")
                .compile(Stream.of("OCAML", "RUST")
                        .flatMap(StackMachineTest::sample)
                        .toList())
                .orFail();
        assertEquals(
                List.of(
                        "switches: 48",
                        "switches that only check: 29",
                        "switches on a path: least 4, mean 7.81, most 15",
                        "blocks entered on a path: least 0, mean 2.74, most 6",
                        "switches: 16",
                        "switches on a path: least 2, mean 3.42, most 5",
                        "blocks entered on a path: least 0, mean 1.27, most 2"),
                Stream.of("OCAML", "RUST")
                        .flatMap(strategy -> counts(build, strategy))
                        .toList());
    }

    /** The sample's types and rules, in a package named after the strategy. */
    private static Stream<Source> sample(String strategy) {
        return Stream.of("Code", "Environment", "Instruction", "Rules", "Stack", "Value")
                .map(name -> Source.read(SAMPLE.resolve(name + ".java")))
                .map(source -> new Source(
                        strategy + "/" + source.name(),
                        source.text()
                                .replace("dev.inlay.samples.machine", strategy)
                                .replace(
                                        "@Layout",
                                        "@Layout(strategy = dev.inlay.annotations.Strategy." + strategy + ")")));
    }

    private static Stream<String> counts(Build build, String strategy) {
        return Pattern.compile("(switches|blocks)[a-z ]*: [^\\\\]+")
                .matcher(build.generatedSource(strategy + ".RulesMatcher"))
                .results()
                .map(MatchResult::group);
    }
}
