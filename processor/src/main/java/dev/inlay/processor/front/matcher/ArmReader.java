package dev.inlay.processor.front.matcher;

import com.palantir.javapoet.TypeName;
import dev.inlay.annotations.When;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.front.matcher.Methods.Method;
import dev.inlay.processor.matcher.Arm;
import dev.inlay.processor.matcher.Callback;
import dev.inlay.processor.pattern.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * Reads the arms of one interface. An override with its own {@code @When} replaces the arm that it overrides; one without
 * keeps that arm's pattern, its place in the order and the names of its parameters.
 */
final class ArmReader {
    /** The arms in order, with a type that all their results have. */
    record Arms(List<Arm> arms, TypeName result) {}

    private record Read(Arm arm, TypeMirror result) {}

    private final Front front;
    private final Types types;
    private final TypeNames typeNames;
    private final Origin origin;
    private final Methods methods;

    ArmReader(Front front, TypeNames typeNames, TypeElement owner) {
        this.front = front;
        this.types = front.environment().getTypeUtils();
        this.typeNames = typeNames;
        this.origin = front.origin(owner);
        this.methods = new Methods(types, owner, origin);
    }

    Arms read() {
        List<Read> arms = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Set<Method> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        methods.byDeclaration().forEach((declaration, method) -> {
            Optional<Annotation> when = Annotation.find(declaration, When.class, front.origin(declaration, origin));
            if (when.isPresent() && taken.add(method)) {
                try {
                    arms.add(new Read(
                            arm(when.get(), declaration, method), method.type().getReturnType()));
                } catch (Refusal refusal) {
                    problems.addAll(refusal.problems());
                }
            }
        });
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return new Arms(arms.stream().map(Read::arm).toList(), arms.isEmpty() ? TypeName.VOID : result(arms));
    }

    private Arm arm(Annotation when, ExecutableElement declaration, Method method) {
        Callback body = callback(declaration, method);
        String guard = when.optional("guard", String.class).orElse("");
        return new Arm(when.get("value", String.class), body, guard.isEmpty() ? null : guard(guard, body));
    }

    private Callback guard(String name, Callback arm) {
        List<Method> found = methods.named(name);
        String subject = "the guard " + name + " of " + arm.name();
        if (found.size() != 1) {
            throw new Refusal(
                    ErrorCode.BAD_ARM,
                    arm.origin(),
                    found.isEmpty()
                            ? subject + " is no method of the interface" + Spelling.hint(name, methods.names())
                            : subject + " could be several methods; give each a name of its own");
        }
        Method method = found.getFirst();
        if (method.type().getReturnType().getKind() != TypeKind.BOOLEAN) {
            throw new Refusal(ErrorCode.BAD_ARM, arm.origin(), subject + " must return boolean");
        }
        return callback(method.declarations().getFirst(), method);
    }

    /** A method, with the names of parameters that one of its declarations gives. */
    private Callback callback(ExecutableElement declaration, Method method) {
        String name = declaration.getSimpleName().toString();
        Origin line = front.origin(declaration, origin);
        if (declaration.getModifiers().contains(Modifier.PRIVATE)) {
            throw new Refusal(
                    ErrorCode.INACCESSIBLE,
                    line,
                    "generated code must call " + name + ", but it is private; make it a default method");
        }
        if (!declaration.getTypeParameters().isEmpty()) {
            throw new Refusal(
                    ErrorCode.BAD_ARM, line, name + " cannot have type parameters; give them to the interface");
        }
        List<Callback.Parameter> parameters = new ArrayList<>();
        for (VariableElement parameter : declaration.getParameters()) {
            TypeMirror type = method.type().getParameterTypes().get(parameters.size());
            parameters.add(new Callback.Parameter(parameter.getSimpleName().toString(), typeNames.of(type, line)));
        }
        return new Callback(
                name,
                declaration.getModifiers().contains(Modifier.STATIC),
                parameters,
                typeNames.of(method.type().getReturnType(), line),
                method.type().getThrownTypes().stream()
                        .map(thrown -> typeNames.of(thrown, line))
                        .toList(),
                line);
    }

    /** The result of one arm, if that of every other is the same or a class below it. */
    private TypeName result(List<Read> arms) {
        Read widest = arms.getFirst();
        for (Read arm : arms) {
            if (fits(widest, arm)) {
                widest = arm;
            }
        }
        Callback model = widest.arm().body();
        for (Read arm : arms) {
            if (!fits(arm, widest)) {
                Callback odd = arm.arm().body();
                throw new Refusal(
                        ErrorCode.BAD_ARM,
                        odd.origin(),
                        odd.name() + " returns " + odd.result() + ", but " + model.name() + " returns " + model.result()
                                + "; give all arms one result type");
            }
        }
        return model.result();
    }

    private boolean fits(Read arm, Read other) {
        return arm.arm().body().result().equals(other.arm().body().result())
                || (isReference(arm.result())
                        && isReference(other.result())
                        && types.isSubtype(arm.result(), other.result()));
    }

    private static boolean isReference(TypeMirror type) {
        return !type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID;
    }
}
