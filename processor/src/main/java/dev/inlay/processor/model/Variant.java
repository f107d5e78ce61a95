package dev.inlay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One leaf of a data type. Two are equal when they are the same leaf of the same type.
 *
 * @param index its position among the owner's variants
 * @param name its simple name, which another leaf of the same owner may share
 * @param javaType its record, with type arguments
 */
public record Variant(DataType owner, int index, String name, TypeName javaType, List<Component> components) {
    public Variant {
        components = List.copyOf(components);
    }

    /**
     * A component of a record.
     *
     * @param layout the declaration of the layout that {@code @As} picks for it
     */
    public record Component(
            String name, Type type, @Nullable ClassName layout) {
        public Component(String name, Type type) {
            this(name, type, null);
        }
    }

    /** Its record, with no type arguments. */
    public ClassName record() {
        return javaType instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) javaType;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variant that && index == that.index && owner.equals(that.owner);
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + index;
    }
}
