package dev.inlay.processor.pattern;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.FloatOrder;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The names that mean something in one type: its variants or its constants. Each answers to every ending of its
 * qualified name, so {@code shapes.Flat.Square} is also {@code Flat.Square} and {@code Square}.
 */
final class Names {
    /** A name with the index of its variant or the key of its constant. */
    record Entry(String qualified, long key) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, List<Entry>> byEnding = new HashMap<>();

    Names(Type type) {
        switch (type) {
            case DataType data -> data.variants().forEach(variant -> add(qualified(variant), variant.index()));
            case Type.EnumType(var name, var constants) -> {
                for (int ordinal = 0; ordinal < constants.size(); ordinal++) {
                    add(name.canonicalName() + "." + constants.get(ordinal), ordinal);
                }
            }
            case Primitive primitive
            when primitive == Primitive.BOOLEAN -> {
                add("false", 0);
                add("true", 1);
            }
            case Primitive primitive
            when primitive.isFloating() -> {
                for (double value : List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)) {
                    add(Double.toString(value), FloatOrder.key(primitive, value));
                }
            }
            default -> {}
        }
    }

    /** What a name could mean. A name in full hides the longer ones that end with it. */
    List<Entry> find(String name) {
        List<Entry> found = byEnding.getOrDefault(name, List.of());
        List<Entry> exact =
                found.stream().filter(entry -> entry.qualified().equals(name)).toList();
        return exact.isEmpty() ? found : exact;
    }

    /** The shortest name that means only the variant or enum constant with this index. */
    String shortest(int index) {
        Entry entry = entries.get(index);
        return endings(entry.qualified())
                .filter(ending -> find(ending).equals(List.of(entry)))
                .findFirst()
                .orElse(entry.qualified());
    }

    /** The shortest name of each, in order. */
    List<String> all() {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            names.add(shortest(index));
        }
        return names;
    }

    private void add(String qualified, long key) {
        Entry entry = new Entry(qualified, key);
        entries.add(entry);
        endings(qualified)
                .forEach(ending ->
                        byEnding.computeIfAbsent(ending, _ -> new ArrayList<>()).add(entry));
    }

    /** Shortest first. */
    private static Stream<String> endings(String qualified) {
        List<String> endings = new ArrayList<>();
        for (int dot = qualified.length(); dot >= 0; ) {
            dot = qualified.lastIndexOf('.', dot - 1);
            endings.add(qualified.substring(dot + 1));
        }
        return endings.stream();
    }

    private static String qualified(Variant variant) {
        if (variant.owner().kind() == DataType.Kind.OPTIONAL) {
            return variant.owner().name().canonicalName() + "." + variant.name();
        }
        ClassName record = variant.javaType() instanceof ParameterizedTypeName generic
                ? generic.rawType()
                : (ClassName) variant.javaType();
        return record.canonicalName();
    }
}
