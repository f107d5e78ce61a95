package dev.inlay.tests.nativecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
        assertEquals(
                Set.of("foldSum", "foldLeast", "foldGreatest", "foldProduct", "foldCommonBits"),
                Pattern.compile("@(\\w+)_[.\\w]+\\.batch\\(")
                        .matcher(kept(".ll"))
                        .results()
                        .map(found -> found.group(1))
                        .collect(Collectors.toSet()));
    }

    @Test
    void eachStageIsKept() throws IOException {
        assertTrue(kept(".ll").contains("@inlay.limit("));
        assertTrue(kept(".opt.ll").contains("target datalayout")
                && !kept(".opt.ll").contains("@inlay.limit("));
        assertTrue(kept(".s").contains(".globl") && kept(".s").contains("calls_Walks_foldSum:"));
    }

    private static String kept(String ending) throws IOException {
        Path file = NativeFixtures.files(classes).stream()
                .filter(each -> each.endsWith("calls_Walks-1" + ending))
                .findFirst()
                .orElseThrow();
        return Files.readString(classes.resolve(file));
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
