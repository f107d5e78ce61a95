package dev.inlay.tests.nativecode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.testing.Tool;
import dev.inlay.tests.harness.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Faults, growing heaps, segments, stacks and recursion: see {@code fixtures/native/calls/}. */
class CallsFromJavaTest {
    private static Path classes;

    @BeforeAll
    static void compile() throws IOException {
        classes = Javac.strict()
                .withOptions("-Ainlay.native.keep")
                .compile(NativeFixtures.sources("calls"))
                .orFail()
                .output();
    }

    @Test
    void neverCrash() {
        run("-XX:+UseG1GC", "-Dinlay.native.baseline=false");
    }

    /** Such a JVM complains of any misuse of JNI, and hands out copies of arrays with guards around them. */
    @Test
    void keepTheRulesOfJni() {
        run("-Xcheck:jni", "-Dinlay.native.baseline=true");
    }

    @Test
    void onlyFoldsRunInBatches() throws IOException {
        Path module = NativeFixtures.files(classes).stream()
                .filter(file -> file.endsWith("calls_Walks-1.ll"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                Set.of("foldSum", "foldLeast", "foldGreatest", "foldProduct", "foldCommonBits"),
                Pattern.compile("@(\\w+)_[.\\w]+\\.batch\\(")
                        .matcher(Files.readString(classes.resolve(module)))
                        .results()
                        .map(found -> found.group(1))
                        .collect(Collectors.toSet()));
    }

    private static void run(String flag, String property) {
        String access = "--enable-native-access=ALL-UNNAMED";
        assertEquals(
                new Tool.Outcome(0, "done", ""),
                Tool.java()
                        .attempt(
                                classes,
                                flag,
                                property,
                                access,
                                "-cp",
                                NativeFixtures.classPath(classes),
                                "calls.Main"));
    }
}
