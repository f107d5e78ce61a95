package dev.inlay.processor.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How users see a value.
 *
 * @param handles the declared layout whose handles stand for the type, or for what it holds inside any number of {@code
 *     Optional}s and {@code List}s; null for a plain Java value
 */
public record Face(Type type, @Nullable Layout handles) {
    /** The handle of a declared layout. */
    public static Face of(Layout layout) {
        return new Face(layout.type(), layout);
    }

    /** What an {@code Optional} or a {@code List} holds, and null for any other type. */
    static @Nullable Type content(Type type) {
        return switch (type) {
            case DataType data
            when data.kind() == DataType.Kind.OPTIONAL -> data.arguments().getFirst();
            case Type.Sequence sequence when sequence.isList() -> sequence.element();
            default -> null;
        };
    }

    /** What a type holds inside all its {@code Optional}s and {@code List}s. */
    public static Type innermost(Type type) {
        Type content = content(type);
        return content == null ? type : innermost(content);
    }

    public TypeName javaType() {
        if (handles == null) {
            return type.javaType();
        }
        Type content = content(type);
        if (content == null) {
            return Handles.classOf(handles);
        }
        ClassName wrapper = type instanceof DataType ? ClassName.get(Optional.class) : ClassName.get(List.class);
        return ParameterizedTypeName.get(wrapper, new Face(content, handles).javaType());
    }
}
