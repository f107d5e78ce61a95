package dev.inlay.processor.kernel;

import com.palantir.javapoet.TypeName;
import dev.inlay.processor.diagnostic.Origin;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A static method. Methods call each other in cycles, so one is made first and {@linkplain #define defined} once
 * afterwards. A method is equal only to itself.
 */
public final class Method {
    private final String name;
    private final List<Variable> parameters;
    private final @Nullable Variable result;
    private final List<TypeName> thrown;
    private final Origin origin;
    private @Nullable Statement body;

    public Method(
            String name, List<Variable> parameters, @Nullable Variable result, List<TypeName> thrown, Origin origin) {
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.result = result;
        this.thrown = List.copyOf(thrown);
        this.origin = origin;
    }

    /** Gives the method its body. */
    public void define(Statement body) {
        if (this.body != null) {
            throw new IllegalStateException(name + " is already defined");
        }
        this.body = body;
    }

    public String name() {
        return name;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    /** The type and layout of what it returns; null for a void method. */
    public @Nullable Variable result() {
        return result;
    }

    /** Its {@code throws} clause. */
    public List<TypeName> thrown() {
        return thrown;
    }

    public Origin origin() {
        return origin;
    }

    public Statement body() {
        return Objects.requireNonNull(body, "the method is not defined yet");
    }

    @Override
    public String toString() {
        return name;
    }
}
