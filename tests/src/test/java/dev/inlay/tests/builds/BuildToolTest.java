package dev.inlay.tests.builds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.tests.harness.Javac;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The processor inside a build tool, which wraps javac's environment and watches the files, as Gradle does. */
class BuildToolTest {
    private static final String PROGRAM = """
            import dev.inlay.annotations.*;
            @Layout sealed interface Light { record On() implements Light {} record Off() implements Light {} }
            @Layout record Cell(int value) {}
            @Kernel final class Alone { static int twice(int x) { return 2 * x; } }
            @Kernel final class Caller { static int of(Cell cell) { return Alone.twice(cell.value()); } }
            """;

    @TempDir
    Path folder;

    @Test
    void eachFileNamesTheSourcesThatItNeeds() throws IOException {
        Map<String, String> sources = new TreeMap<>();
        compile((file, elements) -> sources.put(file, Arrays.toString(elements)))
                .orFail();
        assertEquals(
                Map.of(
                        "PackedLight",
                        "[Light]",
                        "META-INF/inlay/variants/Light",
                        "[Light]",
                        "PackedCell",
                        "[Cell]",
                        "PackedAlone",
                        "[Alone]",
                        "PackedCaller",
                        "[Caller, Alone]"),
                sources);
        try (InputStream in = Javac.processor()
                .getClass()
                .getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
            assertEquals(
                    Javac.processor().getClass().getName() + ",isolating\n",
                    new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Test
    void aCrashIsOneErrorOnTheUsersType() throws IOException {
        Project.Result result = compile((file, _) -> {
            if (file.equals("PackedLight")) {
                throw new ArithmeticException("a fault");
            }
        });
        assertTrue(
                result.said().matches("(?s).*Program.java:2: error: \\[INTERNAL].*a fault.*\n1 error\\s*"),
                result.said());
        assertEquals(
                Set.of("PackedAlone.java", "PackedCaller.java", "PackedCell.java"),
                new Project(folder).generated().keySet());
    }

    private Project.Result compile(BiConsumer<String, Element[]> watcher) throws IOException {
        Project project = new Project(folder);
        Processor processor = wrap(Processor.class, Javac.processor(), (method, arguments) -> {
            if (method.equals("init")) {
                arguments[0] = new Environment((ProcessingEnvironment) arguments[0], watcher).proxy();
            }
        });
        return project.compile(
                ToolProvider.getSystemJavaCompiler(),
                List.of(processor),
                List.of("-cp", project.classPath()),
                List.of(project.write("Program.java", PROGRAM)));
    }

    private record Environment(ProcessingEnvironment real, BiConsumer<String, Element[]> watcher)
            implements InvocationHandler {
        ProcessingEnvironment proxy() {
            return BuildToolTest.proxy(ProcessingEnvironment.class, this);
        }

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (!method.getName().equals("getFiler")) {
                return forward(real, method, arguments);
            }
            return wrap(Filer.class, real.getFiler(), (name, given) -> {
                if (name.startsWith("create")) {
                    watcher.accept(given[given.length - 2].toString(), (Element[]) given[given.length - 1]);
                }
            });
        }
    }

    private static <T> T wrap(Class<T> type, T real, BiConsumer<String, Object[]> before) {
        return proxy(type, (_, method, arguments) -> {
            before.accept(method.getName(), arguments);
            return forward(real, method, arguments);
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(BuildToolTest.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object forward(Object real, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(real, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
