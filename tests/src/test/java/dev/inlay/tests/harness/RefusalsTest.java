package dev.inlay.tests.harness;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A fixture must not pass with the wrong error. */
class RefusalsTest {
    private static final String FAULTY =
            "@Layout(bits = 8) record Word(@Bits(at = \"3:0\") int low, @Bits(at = \"7:3\") int high) {}";

    @Test
    void onlyTheRightMarkPasses() {
        Source right = Source.inPackage("right", FAULTY + " // error: OVERLAP low high");
        List<Source> wrong = List.of(
                Source.inPackage("code", FAULTY + " // error: OUT_OF_WORD low high"),
                Source.inPackage("word", FAULTY + " // error: OVERLAP low middle"),
                Source.inPackage("line", FAULTY + "\n// error: OVERLAP low high"),
                Source.inPackage("twice", FAULTY + " // error: OVERLAP low // error: OVERLAP high"),
                Source.inPackage("more", FAULTY + " // error: OVERLAP\n" + FAULTY.replace("Word", "Other")),
                Source.inPackage("sound", "record Word() {} // error: OVERLAP"));
        Refusals refusals =
                Refusals.of(Stream.concat(Stream.of(right), wrong.stream()).toList());

        refusals.check(right);
        wrong.forEach(source -> assertThrows(AssertionError.class, () -> refusals.check(source), source.name()));
        assertThrows(AssertionError.class, () -> refusals.checkAllLieIn(wrong));
    }
}
