package dev.inlay.tests.property;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import dev.inlay.tests.property.draw.Flaw;
import dev.inlay.tests.property.print.Program;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A sound layout that is broken in one place gets the error for that, in the user's file, and no other. */
class FlawsTest {
    private static final List<Flaw> FLAWS = List.of(Flaw.values());

    /** Each seed searches this many worlds before it comes to those of the next. */
    private static final int STRIDE = 1000;

    private record Broken(long seed, Flaw flaw, Source source) {
        static Broken of(long seed) {
            Flaw flaw = FLAWS.get(Math.floorMod(seed, FLAWS.size()));
            return new Broken(seed, flaw, Program.layouts(flaw.inWorldFrom(seed * STRIDE)));
        }
    }

    @TestFactory
    Stream<DynamicTest> flaws() {
        return Seeds.batches(FLAWS.size()).flatMap(seeds -> {
            List<Broken> programs = seeds.stream().map(Broken::of).toList();
            Build build = Javac.strict()
                    .withOptions("-proc:only")
                    .compile(programs.stream().map(Broken::source).toList());
            return programs.stream()
                    .map(program -> Seeds.test(
                            "seed " + program.seed + " (" + program.flaw + ")",
                            program.source,
                            () -> check(program, build)));
        });
    }

    private static void check(Broken program, Build build) {
        List<String> errors = build.diagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR && program.source.has(each))
                .map(error -> error.getMessage(Locale.ROOT))
                .toList();
        assertEquals(
                Set.of("[" + program.flaw + "]"),
                errors.stream().map(message -> message.split(" ", -1)[0]).collect(toSet()),
                () -> String.join("\n", errors));
    }
}
