package dev.inlay.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.math.BigInteger;
import java.util.List;

/** A type of the user's program that a layout can hold. It says nothing about memory. */
public sealed interface Type permits Primitive, DataType, Type.Boxed, Type.EnumType, Type.Builtin, Type.Sequence {
    /** How Java spells it. */
    TypeName javaType();

    /** How a message spells it: without packages. */
    String displayName();

    /** The primitive of a boxed type, and any other type itself. */
    default Type unboxed() {
        return this;
    }

    /** A primitive as a type argument. It is never null. */
    record Boxed(Primitive primitive) implements Type {
        @Override
        public TypeName javaType() {
            return primitive.javaType().box();
        }

        @Override
        public String displayName() {
            return ((ClassName) javaType()).simpleName();
        }

        @Override
        public Type unboxed() {
            return primitive;
        }
    }

    /** An enum. Patterns and generated code know a constant by its ordinal. */
    record EnumType(ClassName javaType, List<String> constants) implements Type {
        public EnumType {
            constants = List.copyOf(constants);
        }

        @Override
        public String displayName() {
            return javaType.simpleName();
        }
    }

    /** The classes of the JDK that are values with no parts. */
    enum Builtin implements Type {
        STRING,
        BIG_INTEGER;

        @Override
        public ClassName javaType() {
            return this == STRING ? ClassName.get(String.class) : ClassName.get(BigInteger.class);
        }

        @Override
        public String displayName() {
            return javaType().simpleName();
        }
    }

    /** An array or a {@code List}. */
    record Sequence(Type element, boolean isList) implements Type {
        @Override
        public TypeName javaType() {
            return isList
                    ? ParameterizedTypeName.get(ClassName.get(List.class), element.javaType())
                    : ArrayTypeName.of(element.javaType());
        }

        @Override
        public String displayName() {
            return isList ? "List<" + element.displayName() + ">" : element.displayName() + "[]";
        }
    }
}
