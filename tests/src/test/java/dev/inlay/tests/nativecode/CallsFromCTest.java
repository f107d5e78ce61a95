package dev.inlay.tests.nativecode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.testing.Tool;
import dev.inlay.tests.harness.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code fixtures/native/c/caller.c} on each processor. {@code -Dnative.rounds} lengthens its random part. */
class CallsFromCTest {
    private static final int ROUNDS = Integer.getInteger("native.rounds", 5000);
    private static final String WARNINGS = "-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wundef -Werror";

    private static Path output;

    @BeforeAll
    static void compile() throws IOException {
        NativeFixtures.assumeLinuxOnX86();
        output = Javac.strict()
                .withOptions("-Ainlay.native.targets=" + NativeFixtures.EVERY_TARGET)
                .compile(NativeFixtures.sources("c"))
                .orFail()
                .output();
        NativeFixtures.copy(NativeFixtures.tiny().resolve("META-INF/native"), output.resolve("META-INF/native"));
    }

    @Test
    void asCUnderValgrind() {
        Path program = link("gcc", "-std=c11 -xc", "linux-x86_64");
        assertEquals(
                "done", Tool.require("valgrind").run(output, "-q", "--error-exitcode=1", "--leak-check=full", program));
    }

    @Test
    void asCPlusPlus() {
        Path program = link("g++", "-std=c++17 -xc++", "linux-x86_64");
        assertEquals("done", new Tool(program).run(output, ROUNDS));
    }

    /** The first has nothing past SSE3, and the second has AVX but not AVX2. */
    @ParameterizedTest
    @ValueSource(strings = {"qemu64", "SandyBridge"})
    void withoutTheVectorExtensions(String cpu) {
        Path program = link("gcc", "-std=c11 -xc", "linux-x86_64");
        assertEquals("done", Tool.require("qemu-x86_64").run(output, "-cpu", cpu, program, ROUNDS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"aarch64", "riscv64"})
    void onAnotherProcessor(String cpu) {
        String triple = cpu + "-linux-gnu";
        Path program = link(triple + "-gcc", "-std=c11 -xc", "linux-" + cpu);
        assertEquals("done", Tool.require("qemu-" + cpu).run(output, "-L", "/usr/" + triple, program, ROUNDS));
    }

    /** Were it otherwise, running without the extensions would show nothing. */
    @Test
    void theLibraryUsesTheVectorExtensions() {
        String code = Tool.require("objdump").run(output, "-d", "META-INF/native/linux-x86_64/libapi.so");
        assertTrue(code.contains("%ymm") && code.contains("vfmadd"));
    }

    /** These are never run. Each has the magic number and the processor of its format, and names its functions. */
    @Test
    void theOtherSystemsAreLinked() throws IOException {
        assertLinked("macos-x86_64/libapi.dylib", "\u00cf\u00fa\u00ed\u00fe\7\0\0\1");
        assertLinked("macos-aarch64/libapi.dylib", "\u00cf\u00fa\u00ed\u00fe\f\0\0\1");
        assertLinked("windows-x86_64/api.dll", "PE\0\0d\u0086");
        assertLinked("windows-x86_64/api.lib", "!<arch>");
    }

    private static void assertLinked(String file, String mark) throws IOException {
        String bytes = Files.readString(output.resolve("META-INF/native/" + file), ISO_8859_1);
        assertTrue(bytes.contains(mark), file);
        assertTrue(bytes.contains("api_Work_crowded") && bytes.contains("Java_api_NativeWork_call"), file);
    }

    private static Path link(String compiler, String language, String platform) {
        Path program = output.resolve("caller-" + compiler);
        if (!Files.exists(program)) {
            Path libraries = output.resolve("META-INF/native/" + platform);
            String flags = WARNINGS + " -IMETA-INF/native/include " + language;
            List<Object> arguments = new ArrayList<>(List.of(flags.split(" ")));
            arguments.addAll(List.of(NativeFixtures.path("c/caller.c"), "-o", program, "-L", libraries));
            arguments.addAll(List.of("-Wl,-rpath," + libraries, "-lapi", "-ltiny-1", "-lm", "-pthread"));
            Tool.require(compiler).run(output, arguments.toArray());
        }
        return program;
    }
}
