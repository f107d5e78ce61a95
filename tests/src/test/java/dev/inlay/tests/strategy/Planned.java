package dev.inlay.tests.strategy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.JavaFileObjects;
import dev.inlay.annotations.Strategy;
import dev.inlay.processor.check.CheckedLayouts;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Layouts;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.io.File;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** The checked layouts of a program. No code is generated, so a thousand of them cost about a second. */
final class Planned {
    private final Map<String, Layout> layouts = new TreeMap<>();

    Planned(Source source) {
        String classPath =
                Javac.classPath().stream().map(File::toString).collect(Collectors.joining(File.pathSeparator));
        StringWriter messages = new StringWriter();
        JavaCompiler.CompilationTask task = ToolProvider.getSystemJavaCompiler()
                .getTask(
                        messages,
                        null,
                        null,
                        List.of(
                                "-proc:only",
                                "-cp",
                                classPath,
                                "-d",
                                Path.of("target", "planned").toString()),
                        null,
                        List.of(JavaFileObjects.forSourceString(source.name(), source.text())));
        task.setProcessors(List.of(new Collector()));
        assertTrue(task.call(), messages::toString);
    }

    /** Declares a further layout of a type. */
    static String declare(String type, Strategy strategy, int pointerBits) {
        return "@Layout(of = %s.class, strategy = Strategy.%s, pointerBits = %s) interface %s {}\n"
                .formatted(type, strategy, pointerBits, nameOf(type, strategy, pointerBits));
    }

    private static String nameOf(String type, Strategy strategy, int pointerBits) {
        return type + "_" + strategy + "_" + pointerBits;
    }

    /** The layout that {@link #declare} declares. */
    Layout get(String type, Strategy strategy, int pointerBits) {
        return get(nameOf(type, strategy, pointerBits));
    }

    Layout get(String declaration) {
        return Objects.requireNonNull(layouts.get(declaration), declaration);
    }

    private final class Collector extends AbstractProcessor {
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
            Front front = new Front(processingEnv);
            Layouts checked = new CheckedLayouts(front.declarations());
            for (TypeElement type :
                    ElementFilter.typesIn(round.getElementsAnnotatedWith(dev.inlay.annotations.Layout.class))) {
                layouts.put(
                        type.getSimpleName().toString(), checked.declaredBy(front.nameOf(type), front.origin(type)));
            }
            return false;
        }
    }
}
