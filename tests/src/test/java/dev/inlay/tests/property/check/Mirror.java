package dev.inlay.tests.property.check;

import static dev.inlay.tests.property.check.Reflection.call;

import dev.inlay.runtime.Heap;
import dev.inlay.tests.harness.Build;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.model.Variant;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Passes between the model's values and the objects of a compiled world. */
final class Mirror {
    /** Accessors have led deeper than any value that is drawn, so they are in a cycle. */
    static final class Endless extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final int DEEPEST = 100;

    private final Build build;
    private final String packageName;

    Mirror(Build build, String packageName) {
        this.build = build;
        this.packageName = packageName;
    }

    Class<?> load(String name) {
        return build.load(packageName + "." + name);
    }

    /** Plain objects, none of which is shared. */
    Object plain(Type type, Value value) {
        return plain(type, value, null);
    }

    /** Plain objects that are shared wherever the value's parts are. */
    Object shared(Type type, Value value) {
        return plain(type, value, new IdentityHashMap<>());
    }

    private Object plain(Type type, Value value, Map<Value, Object> made) {
        if (made != null && made.containsKey(value)) {
            return made.get(value);
        }
        Object object = switch (value) {
            case Value.Scalar(var kind, var number) -> kind.box(number);
            case Value.Constant(int ordinal) -> classOf(type).getEnumConstants()[ordinal];
            case Value.Text(var text) -> String.valueOf(text.toCharArray());
            case Value.Items(var items) -> {
                Type.Sequence sequence = (Type.Sequence) type;
                yield sequence(
                        sequence,
                        items.stream()
                                .map(item -> plain(sequence.element(), item, made))
                                .toList());
            }
            case Value.Node(var variant, var parts) ->
                record(
                        variant,
                        IntStream.range(0, parts.size())
                                .mapToObj(i -> plain(variant.typeOf(i), parts.get(i), made))
                                .toList());
        };
        if (made != null) {
            made.put(value, object);
        }
        return object;
    }

    private Object sequence(Type.Sequence type, List<Object> items) {
        if (type.isList()) {
            return new ArrayList<>(items);
        }
        Object array = Array.newInstance(classOf(type.element()), items.size());
        IntStream.range(0, items.size()).forEach(i -> Array.set(array, i, items.get(i)));
        return array;
    }

    private Object record(Variant variant, List<Object> parts) {
        Data type = variant.owner();
        return type.isOptional()
                ? parts.stream().findFirst()
                : Reflection.construct(
                        load(type.name() + (type.isRecord() ? "" : "$" + variant.name())), parts.toArray());
    }

    private Class<?> classOf(Type type) {
        return switch (type) {
            case Type.Numeric numeric -> numeric.kind().javaClass();
            case Type.Enumerated enumerated -> load(enumerated.name());
            case Type.Text _ -> String.class;
            case Type.Sequence sequence ->
                sequence.isList() ? List.class : classOf(sequence.element()).arrayType();
            case Data data -> data.isOptional() ? Optional.class : load(data.name());
        };
    }

    /** A value as a parameter wants it: with handles in {@code heap} wherever its type has them. */
    Object argument(java.lang.reflect.Type wanted, Type type, Value value, Heap heap) {
        if (wanted instanceof Class<?> handle && isHandle(handle)) {
            return call(handle, "pack", heap, plain(type, value));
        }
        if (!(wanted instanceof ParameterizedType generic) || (type instanceof Data data && !data.isOptional())) {
            return plain(type, value);
        }
        java.lang.reflect.Type content = generic.getActualTypeArguments()[0];
        return value instanceof Value.Node(var variant, var parts)
                ? parts.stream().findFirst().map(part -> argument(content, variant.typeOf(0), part, heap))
                : ((Value.Items) value)
                        .items().stream()
                                .map(item -> argument(content, ((Type.Sequence) type).element(), item, heap))
                                .toList();
    }

    /** The value of plain objects, of handles or of a mix. A handle is read through its accessors. */
    static Value read(Type type, Object object) {
        return read(type, object, 0);
    }

    @SuppressWarnings("EnumOrdinal") // The model knows constants by their place.
    private static Value read(Type type, Object object, int depth) {
        if (depth > DEEPEST) {
            throw new Endless();
        }
        return switch (type) {
            case Type.Numeric numeric ->
                new Value.Scalar(numeric.kind(), numeric.kind().unbox(object));
            case Type.Enumerated _ -> new Value.Constant(((Enum<?>) object).ordinal());
            case Type.Text _ -> new Value.Text((String) object);
            case Type.Sequence sequence ->
                new Value.Items(IntStream.range(
                                0, object instanceof List<?> list ? list.size() : Array.getLength(object))
                        .mapToObj(i -> object instanceof List<?> list ? list.get(i) : Array.get(object, i))
                        .map(item -> read(sequence.element(), item, depth + 1))
                        .toList());
            case Data data
            when object instanceof Optional<?> optional ->
                new Value.Node(
                        data.variants().get(optional.isPresent() ? 1 : 0),
                        optional.stream()
                                .map(content -> read(data.arguments().getFirst(), content, depth + 1))
                                .toList());
            case Data data -> node(data, isHandle(object.getClass()) ? view(data, object) : object, depth);
        };
    }

    private static Value node(Data type, Object object, int depth) {
        Variant variant = type.variants().stream()
                .filter(each ->
                        type.isRecord() || each.name().equals(object.getClass().getSimpleName()))
                .findFirst()
                .orElseThrow();
        return new Value.Node(
                variant,
                variant.components().stream()
                        .map(component -> read(component.type(), call(object, component.name()), depth + 1))
                        .toList());
    }

    /** What has the accessors of a handle. */
    static Object view(Data type, Object handle) {
        return type.isRecord() ? handle : call(handle, "variant");
    }

    private static boolean isHandle(Class<?> type) {
        return type.getSimpleName().startsWith("Packed");
    }
}
