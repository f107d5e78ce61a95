package dev.inlay.processor.java;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Walk;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Java names of a program's helpers and constants, and the names that no variable may have.
 *
 * <p>A variable hides a class or a package of its name from an expression: beside a local {@code java}, {@code
 * java.lang.Long.bitCount(x)} does not compile. And a method of a nested class hides all of its name in the top class.
 */
final class Members {
    private static final Set<String> METHODS_OF_OBJECT =
            Set.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    /** What the printer itself names at the start of an expression. */
    private static final Set<String> QUALIFIERS =
            Set.of("java", "dev", "Math", "Integer", "Long", "Float", "Double", "String", "Memory");

    private final Map<String, String> methods;
    private final Map<Fault, String> makers = new LinkedHashMap<>();
    private final Map<String, String> constants = new HashMap<>();
    private final Set<String> unavailable = new HashSet<>(QUALIFIERS);

    Members(Program program, ClassName owner, Set<String> taken, Map<String, String> imports) {
        reserve(owner);
        program.functions().forEach(function -> Walk.expressions(function.body(), this::reserveQualifier));
        program.constants().forEach(constant -> Walk.expressions(constant.value(), this::reserveQualifier));
        methods = new HashMap<>(imports);
        nameHelpers(program, union(union(taken, METHODS_OF_OBJECT), Set.copyOf(imports.values())));

        Identifiers fields = new Identifiers(union(taken, unavailable));
        program.constants().forEach(each -> constants.put(each.name(), fields.take(upperSnake(each.name()))));
        unavailable.addAll(constants.values());
    }

    /** Whether a function has a private method: all have one but the entries that nothing calls. */
    boolean isHelper(Function function) {
        return methods.containsKey(function.name());
    }

    String method(Signature function) {
        return Objects.requireNonNull(methods.get(function.name()), () -> "no method for " + function.name());
    }

    /** The method that makes the exception of a fault, if it is one of the {@link SharedFaults}. */
    @Nullable
    String maker(Fault fault) {
        return makers.isEmpty() ? null : makers.get(SharedFaults.shape(fault));
    }

    /** The shapes of the shared faults, each with the name of its method. */
    Map<Fault, String> makers() {
        return makers;
    }

    String constant(String name) {
        return Objects.requireNonNull(constants.get(name), () -> "no constant " + name);
    }

    /** Names for the variables of one method. */
    Identifiers variables() {
        return new Identifiers(unavailable);
    }

    private void nameHelpers(Program program, Set<String> taken) {
        CallGraph graph = new CallGraph(program);
        Set<String> called = new HashSet<>(graph.calledByConstants());
        program.functions().forEach(function -> called.addAll(graph.callees(function.name())));
        Identifiers names = new Identifiers(taken);
        for (Function function : program.functions()) {
            if (called.contains(function.name()) || !program.entries().contains(function.name())) {
                methods.put(function.name(), names.take(function.name()));
            }
        }
        SharedFaults.of(program).forEach(shape -> makers.put(shape, names.take(SharedFaults.hint(shape))));
    }

    private void reserveQualifier(Expr value) {
        if (value instanceof Expr.Host host) {
            switch (host.op()) {
                case HostOp.Static method -> reserve(method.owner());
                case HostOp.StaticField field -> reserve(field.owner());
                default -> {}
            }
        }
    }

    private void reserve(ClassName qualifier) {
        unavailable.addAll(qualifier.simpleNames());
        String packageName = qualifier.packageName();
        unavailable.add(packageName.substring(0, (packageName + ".").indexOf('.')));
    }

    private static String upperSnake(String name) {
        return name.replaceAll("([\\p{Ll}\\d])(\\p{Lu})", "$1_$2").toUpperCase(Locale.ROOT);
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        Set<String> union = new HashSet<>(first);
        union.addAll(second);
        return union;
    }
}
