package dev.inlay.processor.front;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.annotations.As;
import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Reads one type and all that it reaches. A data type is named when it is met and defined from a list of work, so cycles
 * end and long chains need no stack. The types become known to later readers only when all are defined: one that is
 * refused or deferred leaves nothing half made.
 */
final class TypeReader {
    private record Undefined(DataType type, TypeElement element, Origin use) {}

    private final Front front;
    private final Map<DataType, DataType> known;
    private final Map<DataType, DataType> met = new HashMap<>();
    private final Deque<Undefined> work = new ArrayDeque<>();

    TypeReader(Front front, Map<DataType, DataType> known) {
        this.front = front;
        this.known = known;
    }

    /**
     * The type that a mirror stands for.
     *
     * @param layouts is told of each further layout that stands for its type; null where none may
     */
    Type read(TypeMirror mirror, Origin use, @Nullable Consumer<TypeElement> layouts) {
        Type type = name(mirror, Map.of(), use, layouts);
        while (!work.isEmpty()) {
            define(work.pop());
        }
        known.putAll(met);
        return type;
    }

    private Type name(
            TypeMirror mirror, Map<Element, Type> variables, Origin use, @Nullable Consumer<TypeElement> layouts) {
        if (mirror.getKind().isPrimitive()) {
            return Primitive.valueOf(mirror.getKind().name());
        }
        return switch (mirror.getKind()) {
            case ERROR -> throw new Deferred(mirror.toString(), use);
            case ARRAY ->
                new Type.Sequence(name(((ArrayType) mirror).getComponentType(), variables, use, layouts), false);
            case DECLARED -> declared((DeclaredType) mirror, variables, use, layouts);
            case TYPEVAR ->
                Optional.ofNullable(variables.get(((TypeVariable) mirror).asElement()))
                        .orElseThrow(() -> unsupported(mirror, use, "it stands for no one type; give a concrete one"));
            default -> throw unsupported(mirror, use, "give a concrete type");
        };
    }

    private Type declared(
            DeclaredType mirror, Map<Element, Type> variables, Origin use, @Nullable Consumer<TypeElement> layouts) {
        TypeElement element = (TypeElement) mirror.asElement();
        ClassName name = front.nameOf(element);
        Optional<TypeMirror> of = front.furtherLayoutOf(element, use);
        if (of.isPresent()) {
            if (layouts == null) {
                throw new Refusal(
                        ErrorCode.WRONG_LAYOUT,
                        use,
                        name.simpleName() + " is a layout of " + of.get() + ", not a type of values; name that type,"
                                + " and pick the layout with @As(" + name.simpleName() + ".class)");
            }
            layouts.accept(element);
            return name(of.get(), Map.of(), use, null);
        }
        Type leaf = withoutArguments(element, name, use);
        if (leaf != null) {
            return leaf;
        }
        boolean isList = name.equals(ClassName.get(List.class));
        boolean isOptional = name.equals(ClassName.get(Optional.class));
        if (!isList && !isOptional && !Hierarchies.isData(element)) {
            throw unsupported(
                    mirror,
                    use,
                    "use a primitive, enum, record, sealed interface, String, BigInteger, array, List or Optional");
        }
        if (mirror.getTypeArguments().size() != element.getTypeParameters().size()) {
            throw unsupported(mirror, use, "it is a raw type; give its type arguments");
        }
        List<Type> arguments = mirror.getTypeArguments().stream()
                .map(argument -> name(argument, variables, use, layouts))
                .toList();
        if (isList || isOptional) {
            return isList ? new Type.Sequence(arguments.getFirst(), true) : DataType.optional(arguments.getFirst());
        }
        DataType.Kind kind = element.getKind() == ElementKind.RECORD ? DataType.Kind.RECORD : DataType.Kind.SEALED;
        return intern(new DataType(kind, name, arguments), element, use);
    }

    private static @Nullable Type withoutArguments(TypeElement element, ClassName name, Origin use) {
        if (element.getKind() == ElementKind.ENUM) {
            List<String> constants = Front.constantsOf(element).stream()
                    .map(constant -> constant.getSimpleName().toString())
                    .toList();
            if (constants.isEmpty()) {
                throw unsupported(element.asType(), use, "it has no value; give it a constant");
            }
            return new Type.EnumType(name, constants);
        }
        for (Primitive primitive : Primitive.values()) {
            if (primitive.javaType().box().equals(name)) {
                return new Type.Boxed(primitive);
            }
        }
        for (Type.Builtin builtin : Type.Builtin.values()) {
            if (builtin.javaType().equals(name)) {
                return builtin;
            }
        }
        return null;
    }

    private DataType intern(DataType type, TypeElement element, Origin use) {
        if (size(type) > Limits.TYPE_SIZE) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    use,
                    "the arguments of " + type.name().simpleName() + " take more than " + Limits.TYPE_SIZE
                            + " names to spell; a generic type that contains itself must keep its arguments");
        }
        DataType earlier = known.getOrDefault(type, met.get(type));
        if (earlier != null) {
            return earlier;
        }
        met.put(type, type);
        work.push(new Undefined(type, element, use));
        return type;
    }

    private static int size(Type type) {
        return switch (type) {
            case DataType data ->
                1 + data.arguments().stream().mapToInt(TypeReader::size).sum();
            case Type.Sequence sequence -> 1 + size(sequence.element());
            default -> 1;
        };
    }

    private void define(Undefined undefined) {
        DataType type = undefined.type();
        List<Variant> variants = new ArrayList<>();
        TypeArguments.ofRecords(front.hierarchies().of(undefined.element(), undefined.use()), type.arguments())
                .forEach((record, variables) ->
                        variants.add(variant(type, variants.size(), record, variables, undefined.use())));
        if (variants.isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED_TYPE, undefined.use(), "no record implements " + type + "; add a variant");
        }
        type.define(variants);
    }

    private Variant variant(DataType owner, int index, TypeElement record, Map<Element, Type> variables, Origin use) {
        List<Variant.Component> components = new ArrayList<>();
        for (RecordComponentElement component : record.getRecordComponents()) {
            Origin origin = front.origin(component, use);
            components.add(new Variant.Component(
                    component.getSimpleName().toString(),
                    name(component.asType(), variables, origin, null),
                    Annotation.find(component, As.class, origin)
                            .map(as -> front.layoutClass(as.get("value", TypeMirror.class), origin))
                            .orElse(null)));
        }
        ClassName name = front.nameOf(record);
        TypeName[] arguments = record.getTypeParameters().stream()
                .map(parameter -> name(parameter.asType(), variables, front.origin(record, use), null)
                        .javaType())
                .toArray(TypeName[]::new);
        TypeName javaType = arguments.length == 0 ? name : ParameterizedTypeName.get(name, arguments);
        return new Variant(owner, index, name.simpleName(), javaType, components);
    }

    private static Refusal unsupported(TypeMirror type, Origin use, String mend) {
        String name = type.getKind() == TypeKind.DECLARED
                ? ((DeclaredType) type).asElement().getSimpleName().toString()
                : type.toString();
        String holder = use instanceof Reporter.OnElement(RecordComponentElement component)
                ? component.getSimpleName() + " cannot be stored, as "
                : "";
        return new Refusal(ErrorCode.UNSUPPORTED_TYPE, use, holder + "no layout can hold " + name + ": " + mend);
    }
}
