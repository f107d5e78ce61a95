package dev.inlay.processor.model;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A type that is a choice of variants: a record, a sealed interface or an {@code Optional}, with its type arguments.
 * Types refer to each other in cycles, so one is named first and {@linkplain #define defined} once afterwards. Two with
 * the same name and arguments are equal.
 */
public final class DataType implements Type {
    /** What the type is in Java. */
    public enum Kind {
        RECORD,
        SEALED,
        OPTIONAL
    }

    private final Kind kind;
    private final ClassName name;
    private final List<Type> arguments;
    private @Nullable List<Variant> variants;

    public DataType(Kind kind, ClassName name, List<Type> arguments) {
        this.kind = kind;
        this.name = name;
        this.arguments = List.copyOf(arguments);
    }

    /** {@code Optional<element>}, whose variants are {@code Empty} and {@code Present(value)}, in that order. */
    public static DataType optional(Type element) {
        DataType type = new DataType(Kind.OPTIONAL, ClassName.get(Optional.class), List.of(element));
        type.define(List.of(
                new Variant(type, 0, "Empty", type.javaType(), List.of()),
                new Variant(type, 1, "Present", type.javaType(), List.of(new Variant.Component("value", element)))));
        return type;
    }

    /** Gives the type its variants. */
    public void define(List<Variant> variants) {
        if (this.variants != null) {
            throw new IllegalStateException(this + " is already defined");
        }
        this.variants = List.copyOf(variants);
    }

    public Kind kind() {
        return kind;
    }

    public ClassName name() {
        return name;
    }

    public List<Type> arguments() {
        return arguments;
    }

    /** The leaves of the hierarchy, depth first in source order. A record is its own only variant. */
    public List<Variant> variants() {
        return Objects.requireNonNull(variants, "the type is not defined yet");
    }

    @Override
    public TypeName javaType() {
        return arguments.isEmpty()
                ? name
                : ParameterizedTypeName.get(
                        name, arguments.stream().map(Type::javaType).toArray(TypeName[]::new));
    }

    @Override
    public String displayName() {
        return arguments.isEmpty()
                ? name.simpleName()
                : arguments.stream().map(Type::displayName).collect(joining(", ", name.simpleName() + "<", ">"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DataType that && name.equals(that.name) && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + arguments.hashCode();
    }

    @Override
    public String toString() {
        return displayName();
    }
}
