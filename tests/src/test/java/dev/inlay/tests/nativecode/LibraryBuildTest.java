package dev.inlay.tests.nativecode;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.testing.Tool;
import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What building a library depends on, and what it does not. */
class LibraryBuildTest {
    private static final String TARGETS = "-Ainlay.native.targets=" + NativeFixtures.EVERY_TARGET;
    private static final String SHIPPED = "META-INF/native";
    private static final String OTHER = "@Layout(bits = 8) @NativeLibrary(\"other\") record Other(byte b) {}";

    @TempDir
    private Path folder;

    /** It also keeps the assembly, and finds a ledger that is damaged. */
    @Test
    void theSameBytesFromAnotherFolderLocaleAndOrder() throws IOException {
        NativeFixtures.copy(NativeFixtures.path("tiny"), folder.resolve("else where"));
        byte[] ledger = Files.readAllBytes(NativeFixtures.tiny().resolve("inlay-native/tiny-1.ledger"));
        ledger[ledger.length / 2] ^= 1;
        Files.write(Files.createDirectories(folder.resolve("src/inlay-native")).resolve("tiny-1.ledger"), ledger);

        Tool.Outcome outcome = javac(
                "nothing",
                "-J-Duser.language=tr",
                "-J-Duser.country=TR",
                "-J-Duser.language.format=ar",
                "-J-Duser.country.format=EG",
                "-J-XX:ActiveProcessorCount=1",
                "-s",
                "src",
                TARGETS,
                "-Ainlay.native.keep=true",
                "else where/Tiny.java",
                "else where/Pair.java");
        assertEquals(0, outcome.status(), outcome.err());
        assertShipsTiny();
        assertFalse(Files.exists(folder.resolve("out/inlay-native")));
        assertTrue(Files.exists(folder.resolve("src/inlay-native/tiny-1/linux-riscv64/tiny_lib_v_1_Tiny-1.s")));
    }

    /** With no LLVM to be had, only the new library fails. The old one comes back whole, though one member is compiled. */
    @Test
    void anUnchangedLibraryNeedsNoLlvm() throws IOException {
        Path classes = NativeFixtures.copy(NativeFixtures.tiny().resolve("tiny_lib"), folder.resolve("out/tiny_lib"));
        for (String generated : List.of("PackedTiny", "NativeTiny")) {
            Files.delete(classes.resolve("v_1/" + generated + ".class"));
        }
        NativeFixtures.copy(NativeFixtures.tiny().resolve("inlay-native"), folder.resolve("cache/inlay-native"));
        Path ledger =
                Files.setLastModifiedTime(folder.resolve("cache/inlay-native/tiny-1.ledger"), FileTime.fromMillis(0));
        Files.writeString(
                folder.resolve("Other.java"), Source.inPackage("other", OTHER).text());

        Tool.Outcome outcome = javac(
                "bytedeco", TARGETS, "-Ainlay.native.cache=cache", NativeFixtures.path("tiny/Tiny.java"), "Other.java");
        assertOneError(outcome, "Other.java:1", "LLVM is missing", "org.bytedeco:javacpp");
        assertShipsTiny();
        assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(ledger));
    }

    @Test
    void aMissingBackEndIsNamed() throws IOException {
        Files.writeString(
                folder.resolve("Other.java"), Source.inPackage("other", OTHER).text());
        assertOneError(javac("llvm-native", "Other.java"), "Other.java:1", "dev.inlay:inlay-llvm-native");
    }

    @ParameterizedTest
    @CsvSource({
        "targets=linux-sparc, linux-riscv64",
        "targets, host",
        "keep=yes, true or false",
        "cache=, name a folder"
    })
    void aBadOptionIsRefused(String option, String advice) {
        Build build = Javac.strict().withOptions("-Ainlay.native." + option).compile(Source.inPackage("other", OTHER));
        String said = build.diagnostics().toString();
        assertTrue(!build.succeeded() && said.contains("[BAD_OPTION]") && said.contains(advice), said);
    }

    private void assertShipsTiny() throws IOException {
        Path expected = NativeFixtures.tiny().resolve(SHIPPED);
        Path actual = folder.resolve("out").resolve(SHIPPED);
        assertEquals(8, NativeFixtures.files(expected).size());
        assertEquals(NativeFixtures.files(expected), NativeFixtures.files(actual));
        for (Path file : NativeFixtures.files(expected)) {
            assertEquals(-1, Files.mismatch(expected.resolve(file), actual.resolve(file)), file.toString());
        }
    }

    private static void assertOneError(Tool.Outcome outcome, String... words) {
        String said = outcome.err();
        assertTrue(said.contains("[NATIVE_BUILD]") && said.endsWith("1 error" + System.lineSeparator()), said);
        Stream.of(words).forEach(word -> assertTrue(said.contains(word), said));
    }

    /** Runs the compiler in a process of its own, without the jars and folders whose path has {@code omitted}. */
    private Tool.Outcome javac(String omitted, Object... more) {
        String processorPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains(omitted))
                .collect(joining(File.pathSeparator));
        List<Object> arguments =
                new ArrayList<>(List.of("-J-XX:TieredStopAtLevel=1", "-d", "out", "-sourcepath", "none"));
        arguments.addAll(
                List.of("-processor", Javac.processor().getClass().getName(), "-processorpath", processorPath));
        arguments.addAll(List.of("-cp", NativeFixtures.classPath(folder.resolve("out"))));
        arguments.addAll(List.of(more));
        return new Tool(Tool.java().executable().resolveSibling("javac")).attempt(folder, arguments.toArray());
    }
}
