package dev.inlay.processor.matcher;

import com.palantir.javapoet.TypeName;
import dev.inlay.processor.diagnostic.Origin;
import java.util.List;

/** A method of the interface that the match calls. Its types are those that it has as a member of that interface. */
public record Callback(
        String name,
        boolean isStatic,
        List<Parameter> parameters,
        TypeName result,
        List<TypeName> thrown,
        Origin origin) {
    public Callback {
        parameters = List.copyOf(parameters);
        thrown = List.copyOf(thrown);
    }

    /** Takes the variable of the same name. */
    public record Parameter(String name, TypeName javaType) {}
}
