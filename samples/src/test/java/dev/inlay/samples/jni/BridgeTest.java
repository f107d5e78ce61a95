package dev.inlay.samples.jni;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import dev.inlay.samples.jni.Formula.Literal;
import dev.inlay.samples.jni.Formula.Product;
import dev.inlay.samples.jni.Formula.Sum;
import dev.inlay.samples.jni.Formula.Unknown;
import dev.inlay.testing.Expect;
import dev.inlay.testing.Tool;
import java.lang.foreign.Arena;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class BridgeTest {
    @BeforeAll
    static void link(@TempDir Path folder) throws URISyntaxException {
        Path shipped = Path.of(Formula.class.getResource("/META-INF/native").toURI());
        Path jni = Path.of(System.getProperty("java.home"), "include");
        Tool.require("gcc")
                .run(
                        folder,
                        "-std=c11",
                        "-Wall",
                        "-Wextra",
                        "-Werror",
                        "-shared",
                        "-fPIC",
                        "-I" + jni,
                        "-I" + jni.resolve("linux"),
                        "-I" + shipped.resolve("include"),
                        Path.of("src/main/c/bridge.c").toAbsolutePath(),
                        "-L" + shipped.resolve("linux-x86_64"),
                        "-Wl,-rpath," + shipped.resolve("linux-x86_64"),
                        "-lformulas",
                        "-olibbridge.so");
        Bridge.load(folder.resolve("libbridge.so"));
    }

    @Test
    void cReadsAHeapOfJava() {
        try (Heap heap = Heap.create()) {
            Formula square = new Product(new Unknown(), new Unknown());
            PackedFormula formula = PackedFormula.pack(heap, new Sum(square, new Literal(-1)));
            assertArrayEquals(new long[] {-1, 0, 3, 8}, Bridge.tabulate(formula, 4));
        }
    }

    @Test
    void javaReadsWhatCHasBuilt() {
        try (Arena arena = Arena.ofConfined()) {
            PackedFormula formula = Bridge.horner(arena.allocate(1024, 8), 2, 0, -5);
            assertEquals(195, Formulas.evaluate(formula.verify().unpack(), 10));
            assertEquals(195, NativeFormulas.evaluate(formula, 10));
        }
    }

    @Test
    void aStatusBecomesAnException() {
        try (Arena arena = Arena.ofConfined()) {
            Expect.thrown(IllegalStateException.class, () -> Bridge.horner(arena.allocate(16, 8), 1, 2), "status 4");
        }
    }
}
