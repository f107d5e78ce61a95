package dev.inlay.tests.builds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.tests.harness.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a user can call has a comment that Javadoc accepts. Tags for each parameter are not asked for. */
class JavadocTest {
    @TempDir
    Path folder;

    @Test
    void theAnnotationsAndTheRuntime() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String module : List.of("annotations", "runtime")) {
            try (Stream<Path> all = Files.list(Path.of("..", module, "src/main/java/dev/inlay", module))) {
                all.filter(Files::isRegularFile).forEach(files::add);
            }
        }
        assertEquals(List.of(), faults(List.of("-proc:none", "-cp", System.getProperty("java.class.path")), files));
    }

    @Test
    void generatedClasses() throws IOException {
        Project project = new Project(folder);
        Path source = project.write("Tree.java", """
                import dev.inlay.annotations.*;
                /** A tree. */
                @Layout public sealed interface Tree {
                    /** None. */ record Leaf() implements Tree {}
                    /** Some. */ record Node(Tree left, java.util.List<String> labels) implements Tree {}
                    /** Its size. */ @Kernel interface Sizes { /** None. */ static int size(Tree tree) { return 0; } }
                    /** Its shape. */ @Match(Tree.class) interface Shape { /** Any. */ @When("_") int any(); }
                }""");
        assertEquals(List.of(), faults(List.of("-cp", project.classPath()), List.of(source)));
        assertEquals(3, project.generated().size());
    }

    private List<String> faults(List<String> options, List<Path> files) throws IOException {
        List<String> all = new ArrayList<>(List.of("-Xdoclint:all/protected", "-Xmaxwarns", "100000"));
        all.addAll(options);
        Project.Result result = new Project(folder)
                .compile(ToolProvider.getSystemJavaCompiler(), List.of(Javac.processor()), all, files);
        result.orFail();
        return result.said()
                .lines()
                .filter(line -> line.contains(": warning: ") && !line.contains(": no @"))
                .toList();
    }
}
