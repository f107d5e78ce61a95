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
                        .matcher(kept("Walks", ".ll"))
                        .results()
                        .map(found -> found.group(1))
                        .collect(Collectors.toSet()));
    }

    @Test
    void onlySearchesInLoopsHaveScouts() throws IOException {
        assertEquals(Set.of("scoutInsert", "scoutDepths", "scoutPaths", "scoutLengths"), callers("Searches", "keep"));
    }

    @Test
    void recursionsThatAreNoFoldsAskForChildren() throws IOException {
        assertEquals(Set.of("height", "twice", "tested", "dropped", "deeper", "ordered"), callers("Walks", "prefetch"));
    }

    private static Set<String> callers(String kernel, String hint) throws IOException {
        return Pattern.compile(
                        "^define [^@]*@(?:java_|c_)?(\\w+?)\\d?_\\.[^\n]*\n(.*?)^}", Pattern.MULTILINE | Pattern.DOTALL)
                .matcher(kept(kernel, ".ll"))
                .results()
                .filter(function -> function.group(2).contains("@inlay." + hint + "("))
                .map(function -> function.group(1))
                .collect(Collectors.toSet());
    }

    @Test
    void eachStageIsKept() throws IOException {
        assertTrue(kept("Walks", ".ll").contains("@inlay.limit("));
        assertTrue(kept("Walks", ".opt.ll").contains("target datalayout")
                && !kept("Walks", ".opt.ll").contains("@inlay.limit("));
        assertTrue(kept("Walks", ".s").contains(".globl") && kept("Walks", ".s").contains("calls_Walks_foldSum:"));
    }

    private static String kept(String kernel, String ending) throws IOException {
        Path file = NativeFixtures.files(classes).stream()
                .filter(each -> each.endsWith("calls_" + kernel + "-1" + ending))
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
