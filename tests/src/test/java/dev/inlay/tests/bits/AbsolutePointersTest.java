package dev.inlay.tests.bits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.testing.Tool;
import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** C that knows nothing of Inlay reads a tree that Java has built, through a struct and a mask. */
class AbsolutePointersTest {
    private static final Path FIXTURES = Path.of("fixtures", "absolute").toAbsolutePath();

    @Test
    void cWalksATreeByItsAddresses() throws Throwable {
        Tool gcc = Tool.require("gcc");
        Build build =
                Javac.strict().withOptions("-Xlint:-restricted").compile(Source.read(FIXTURES.resolve("tree.java")));
        Path library = build.orFail().output().resolve("libtree.so");
        gcc.run(
                build.output(),
                "-std=c11",
                "-O2",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-shared",
                "-fPIC",
                "-o",
                library,
                FIXTURES.resolve("tree.c"));
        Path listing = build.output().resolve("listing");
        build.run("tree.Main", library.toString(), listing.toString());
        assertEquals(
                "(((. red -1 .) black 2 .) black 3 ((. black 5000000000 .) red 7 (. black 5000000000 .)))",
                Files.readString(listing));
    }
}
