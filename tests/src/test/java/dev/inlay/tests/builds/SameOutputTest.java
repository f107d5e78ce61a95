package dev.inlay.tests.builds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.testing.Tool;
import dev.inlay.tests.harness.Javac;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a program reaches the processor, the same source is generated for it, and so the same bytes are stored. */
class SameOutputTest {
    private static final String HEAD = "package shop; import dev.inlay.annotations.*; import java.util.*;\n";

    /** The order of the variants is not that of their names or first uses, and one clause is not that of the text. */
    private static final Map<String, String> LIBRARY = Map.of(
            "Item", HEAD + """
                    @Layout public sealed interface Item {
                        static Item first() { return new Inner.Ink(Kind.ITEM, 1); }
                        record Zinc(@Bits(11) int weight) implements Item {}
                        sealed interface Inner extends Item permits Inner.Ink, Inner.Pair {
                            record Pair(Item left, Item right) implements Inner {}
                            record Ink(Kind kind, @Bits(value = 9, signed = true) int id) implements Inner {}
                        }
                        record Apple(String title, Optional<Kind> kind) implements Item {}
                    }""",
            "Kind", HEAD + "public enum Kind { @Tag(2) ITEM, @Tag(1) INDEX }");

    private static final Map<String, String> APPLICATION = Map.of(
            "Order", HEAD + "@Layout public record Order(Item item, List<Item> more, Kind kind, @Bits(20) int id) {}",
            "Ocaml",
                    HEAD
                            + "@Layout(of = Item.class, strategy = Strategy.OCAML, converts = Item.class) interface Ocaml {}",
            "Ids", HEAD + """
                    @Match(Item.class) interface Ids { @When("Ink(ITEM, id) | Zinc(id)") int id(int id); @When("_") int none(); }""");

    private static Map<String, String> expected;

    @TempDir
    Path folder;

    @BeforeAll
    static void plainBuild(@TempDir Path folder) throws IOException {
        Project project = new Project(folder);
        project.javac(everything(project)).orFail();
        expected = project.generated();
        assertEquals(4, expected.size());
    }

    @Test
    void inTheOtherOrderAndOtherLocales() throws IOException {
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG-u-nu-arab")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Project project = new Project(folder.resolve(tag));
                project.javac(everything(project).reversed()).orFail();
                assertEquals(expected, project.generated());
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void fromALibrary() throws IOException {
        Project library = new Project(folder.resolve("library"));
        library.javac(write(library, LIBRARY)).orFail();
        Map<String, String> generated = library.generated();
        Path jar = folder.resolve("library.jar");
        assertEquals(
                0,
                java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-cf",
                                jar.toString(),
                                "-C",
                                library.classes().toString(),
                                "."));
        Project application = new Project(folder.resolve("application"));
        application
                .compile(
                        ToolProvider.getSystemJavaCompiler(),
                        List.of(Javac.processor()),
                        List.of("-cp", application.classPath(jar), "-sourcepath", ""),
                        write(application, APPLICATION))
                .orFail();
        generated.putAll(application.generated());
        assertEquals(expected, generated);
    }

    @Test
    void inAnIncrementalBuild() throws IOException {
        Project project = new Project(folder);
        project.javac(everything(project)).orFail();
        project.javac(write(project, APPLICATION)).orFail();
        assertEquals(expected, project.generated());
    }

    @Test
    void whenAnotherProcessorWritesATypeLater() throws IOException {
        Project project = new Project(folder);
        List<Path> files = everything(project).stream()
                .filter(file -> !file.endsWith("Kind.java"))
                .toList();
        project.compile(
                        ToolProvider.getSystemJavaCompiler(),
                        List.of(new KindWriter(), Javac.processor()),
                        List.of("-cp", project.classPath()),
                        files)
                .orFail();
        Map<String, String> generated = project.generated();
        generated.remove(Path.of("shop", "Kind.java").toString());
        assertEquals(expected, generated);
    }

    @Test
    void underEcj() throws IOException {
        Project project = new Project(folder);
        List<Object> command = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.eclipse.jdt.internal.compiler.batch.Main",
                "-22",
                "-processor",
                Javac.processor().getClass().getName(),
                "-cp",
                project.classPath(),
                "-d",
                project.classes(),
                "-s",
                project.classes()));
        command.addAll(everything(project));
        Tool.java().run(folder, command.toArray());
        assertEquals(expected, project.generated());
    }

    private static List<Path> everything(Project project) throws IOException {
        return Stream.concat(write(project, LIBRARY).stream(), write(project, APPLICATION).stream())
                .toList();
    }

    private static List<Path> write(Project project, Map<String, String> types) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, String> type : new TreeMap<>(types).entrySet()) {
            files.add(project.write("shop/" + type.getKey() + ".java", type.getValue()));
        }
        return files;
    }

    private static final class KindWriter extends AbstractProcessor {
        private boolean written;

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!written) {
                written = true;
                try (Writer out =
                        processingEnv.getFiler().createSourceFile("shop.Kind").openWriter()) {
                    out.write(LIBRARY.get("Kind"));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }
}
