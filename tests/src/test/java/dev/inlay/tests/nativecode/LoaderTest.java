package dev.inlay.tests.nativecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inlay.testing.Tool;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a generated class finds its library. The program prints {@code isAvailable()}, its answer, and any failure. */
class LoaderTest {
    private static final String MAIN = "tiny_lib.v_1.Main";
    private static final String LIBRARY = "META-INF/native/linux-x86_64/libtiny-1.so";

    private static Path adding;
    private static Path multiplying;

    @TempDir
    private Path folder;

    @BeforeAll
    static void compile() throws IOException {
        NativeFixtures.assumeLinuxOnX86();
        adding = NativeFixtures.tiny();
        List<Source> changed = NativeFixtures.sources("tiny").stream()
                .map(source -> new Source(source.name(), source.text().replace("left() +", "left() *")))
                .toList();
        multiplying = Javac.strict().compile(changed).orFail().output();
    }

    @Test
    void fromOneJarUnderTwoClassLoaders() throws Exception {
        Path jar = folder.resolve("a jar, 100%.jar");
        String[] arguments = {"cf", jar.toString(), "-C", adding.toString(), "."};
        assertEquals(0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments));
        Supplier<?> first = program(jar);
        Supplier<?> second = program(jar);
        assertEquals(List.of("true 42", "true 42", "true 42"), List.of(first.get(), second.get(), first.get()));
    }

    @Test
    void twoVersionsAtOnce() throws Exception {
        Supplier<?> first = program(adding);
        Supplier<?> second = program(multiplying);
        assertEquals(List.of("true 42", "true 440", "true 42"), List.of(first.get(), second.get(), first.get()));
    }

    @Test
    void aStaleLibraryIsPassedOver() throws Exception {
        NativeFixtures.copy(adding.resolve("META-INF"), folder.resolve("META-INF"));
        assertEquals("true 440", program(folder, multiplying).get());
    }

    @Test
    void aStaleLibraryIsRefused() throws Exception {
        NativeFixtures.copy(multiplying, folder);
        NativeFixtures.copy(adding.resolve("META-INF"), folder.resolve("META-INF"));
        assertSays(program(folder).get(), "false 440", "NativeTiny", "libtiny-1.so is stale");
    }

    @Test
    void aMissingLibraryIsNamed() throws Exception {
        Files.delete(NativeFixtures.copy(adding, folder).resolve(LIBRARY));
        assertSays(program(folder).get(), "false 42", "there is no " + LIBRARY, "inlay.native.targets");
    }

    @Test
    void aLibraryForAnotherProcessorIsRefused() throws Exception {
        NativeFixtures.copy(adding, folder);
        Files.write(folder.resolve(LIBRARY), Files.readAllBytes(folder.resolve(LIBRARY.replace("x86_64", "aarch64"))));
        assertSays(program(folder).get(), "false 42", "UnsatisfiedLinkError");
    }

    @Test
    void aFolderThatForbidsExecutionIsPassedOver() throws IOException {
        Path home = Files.createDirectory(folder.resolve("home"));
        assertEquals("true 42", withoutExecution("-Djava.io.tmpdir=forbidden", "-Duser.home=" + home));
        assertEquals(List.of(), List.of(home.toFile().list()));
        assertSays(withoutExecution("-Dinlay.native.dir=forbidden"), "false 42", "in forbidden", "-Dinlay.native.dir");
    }

    /** Runs the program with mounts of its own, under which nothing in the folder {@code forbidden} can be run. */
    private String withoutExecution(String... properties) throws IOException {
        Files.createDirectories(folder.resolve("forbidden"));
        Tool unshare = Tool.require("unshare");
        String mount = "mount -t tmpfs -o noexec none forbidden";
        assumeTrue(unshare.attempt(folder, "-rm", "sh", "-c", mount).status() == 0, "private mounts are not allowed");
        List<Object> command = new ArrayList<>(List.of("-rm", "sh", "-c", mount + " && exec \"$@\"", "sh"));
        command.addAll(List.of(Tool.java().executable(), "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of(properties));
        command.addAll(List.of("-cp", NativeFixtures.classPath(adding), MAIN));
        return unshare.run(folder, command.toArray());
    }

    private static Supplier<?> program(Path... classPath) throws IOException, ReflectiveOperationException {
        URL[] urls = new URL[classPath.length];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = classPath[i].toUri().toURL();
        }
        ClassLoader loader = new URLClassLoader(urls, LoaderTest.class.getClassLoader());
        return (Supplier<?>) loader.loadClass(MAIN).getConstructor().newInstance();
    }

    private static void assertSays(Object said, String... words) {
        for (String word : words) {
            assertTrue(said.toString().contains(word), () -> said + " does not say " + word);
        }
    }
}
