package dev.inlay.processor.kernel;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.DataType;
import java.util.List;
import java.util.Map;

/**
 * What one {@code @Kernel} asks for.
 *
 * @param source the annotated class
 * @param name follows {@code Packed} and {@code Native} in the names of the generated classes
 * @param layouts the declarations of the layouts to use in place of their types' own
 * @param exported the methods that are not private, in source order
 * @param supertypes for each data type that a method names, the sealed interfaces above it, nearest first
 */
public record Kernel(
        ClassName source,
        String name,
        boolean isPublic,
        List<ClassName> layouts,
        List<Method> exported,
        Map<DataType, List<DataType>> supertypes,
        Origin origin) {
    public Kernel {
        layouts = List.copyOf(layouts);
        exported = List.copyOf(exported);
        supertypes = Map.copyOf(supertypes);
    }
}
