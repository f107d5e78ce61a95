package dev.inlay.tests.kernel;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each method on primitives that this JDK's five number classes have is either listed as inexact, or agrees with the JDK. */
class LibraryMethodsTest {
    private static final Set<String> INEXACT = Set.of(
            "acos",
            "acosh",
            "asin",
            "asinh",
            "atan",
            "atan2",
            "atanh",
            "cbrt",
            "cos",
            "cosh",
            "exp",
            "expm1",
            "hypot",
            "log",
            "log10",
            "log1p",
            "pow",
            "random",
            "sin",
            "sinh",
            "tan",
            "tanh",
            "toDegrees",
            "toRadians");

    @TestFactory
    Stream<DynamicTest> agreeWithTheJdk() {
        String methods = Stream.of(Math.class, Integer.class, Long.class, Float.class, Double.class)
                .flatMap(owner -> Arrays.stream(owner.getMethods()))
                .filter(LibraryMethodsTest::isExact)
                .sorted(Comparator.comparing(Method::toString))
                .map(LibraryMethodsTest::forwarder)
                .collect(joining("\n"));
        Source source = Source.inPackage(
                "library", "@Kernel @NativeLibrary(\"library\") final class Numbers {\n" + methods + "}");
        Class<?> kernel = Javac.strict()
                .withOptions("--release", Integer.toString(Runtime.version().feature()))
                .compile(source)
                .load("library.Numbers");
        Agreement agreement = Agreement.of(kernel).calls(Integer.getInteger("calls", 700));
        return agreement.methods().stream()
                .map(method -> DynamicTest.dynamicTest(method.toString(), () -> agreement.check(method)));
    }

    private static boolean isExact(Method method) {
        return Modifier.isStatic(method.getModifiers())
                && method.getReturnType().isPrimitive()
                && Arrays.stream(method.getParameterTypes()).allMatch(Class::isPrimitive)
                && !INEXACT.contains(method.getName());
    }

    private static String forwarder(Method method) {
        List<Class<?>> types = List.of(method.getParameterTypes());
        String owner = method.getDeclaringClass().getSimpleName();
        return "static %s %s_%s(%s) { return %2$s.%3$s(%s); }"
                .formatted(
                        method.getReturnType(),
                        owner,
                        method.getName(),
                        IntStream.range(0, types.size())
                                .mapToObj(i -> types.get(i) + " x" + i)
                                .collect(joining(", ")),
                        IntStream.range(0, types.size()).mapToObj(i -> "x" + i).collect(joining(", ")));
    }
}
