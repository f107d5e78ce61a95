package dev.inlay.processor.kernel;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.Type;
import org.jspecify.annotations.Nullable;

/** A parameter, a local, a pattern's variable or a method's result. A variable is equal only to itself. */
public final class Variable {
    private final String name;
    private final Type type;
    private final boolean mutable;
    private final @Nullable ClassName layout;
    private final Origin origin;

    public Variable(String name, Type type, boolean mutable, @Nullable ClassName layout, Origin origin) {
        this.name = name;
        this.type = type;
        this.mutable = mutable;
        this.layout = layout;
        this.origin = origin;
    }

    /** A variable that the user did not write, and that keeps its first value. */
    public static Variable temporary(String name, Type type, Origin origin) {
        return new Variable(name, type, false, null, origin);
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** Whether it can get a value anywhere but where it is declared. Unless it is a parameter, a statement declares it. */
    public boolean mutable() {
        return mutable;
    }

    /** The declaration of the layout that {@code @As} picks for it. */
    public @Nullable ClassName layout() {
        return layout;
    }

    public Origin origin() {
        return origin;
    }

    @Override
    public String toString() {
        return name;
    }
}
