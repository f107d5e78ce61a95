package dev.inlay.processor.optimise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.processor.ir.Program;
import dev.inlay.runtime.Heap;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java that is printed for a random program compiles without a warning, and does what the interpreter does. */
final class PrintedProgramsTest {
    /** {@code -Dprinted=2000} makes a long run. */
    private static final int PROGRAMS = Integer.getInteger("printed", 30);

    @Test
    void doWhatTheInterpreterDoes(@TempDir java.nio.file.Path folder) throws Exception {
        List<Program> originals = new ArrayList<>();
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-Xlint:all,-path,-divzero", "-Werror", "-d", folder.toString()));
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Program original = seed % 2 == 0 ? RandomProgram.any(seed) : RandomScan.of(seed);
            Program optimised = Optimiser.optimise(original, Target.JAVA);
            String source = Listing.of("P" + seed, seed % 3 == 0 ? LongMethods.run(optimised, 900) : optimised);
            originals.add(original);
            arguments.add(Files.writeString(folder.resolve("P" + seed + ".java"), source)
                    .toString());
        }
        arguments.addAll(List.of(
                "-cp",
                java.nio.file.Path.of(Heap.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString()));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Heap.class.getClassLoader())) {
            for (int seed = 0; seed < PROGRAMS; seed++) {
                Method entry = loader.loadClass("p.P" + seed)
                        .getMethod(RandomProgram.ENTRY, Heap.class, int[].class, long[].class, long.class, int.class);
                for (long input = 4L * seed; input < 4L * seed + 4; input++) {
                    assertEquals(
                            Outcome.interpreted(originals.get(seed), input, 80),
                            Outcome.of(values -> call(entry, values), input, 80),
                            "seed " + seed);
                }
            }
        }
    }

    private static Object call(Method entry, List<Object> arguments) {
        try {
            return entry.invoke(null, arguments.toArray());
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
