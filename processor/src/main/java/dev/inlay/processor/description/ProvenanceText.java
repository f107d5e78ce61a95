package dev.inlay.processor.description;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.FloatOrder;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which values take a form, by the names of variants and components alone. {@code Cons(a, Cons(b, rest))} reads {@code
 * Cons(head, tail = Cons(head, tail))}, and its variable {@code b} is known by its path, {@code tail.head}.
 */
final class ProvenanceText {
    private static final String ANY = "_";
    private static final String WHOLE = "this";

    private final Pattern pattern;
    private final Map<String, String> paths = new HashMap<>();
    private final String text;

    ProvenanceText(Pattern pattern, Type type) {
        this.pattern = pattern;
        this.text = print(pattern, type, WHOLE);
    }

    String text() {
        return text;
    }

    String pathOf(String variable) {
        return Objects.requireNonNull(paths.get(variable));
    }

    /** Whether some value matches both. */
    boolean overlaps(ProvenanceText other) {
        return overlap(pattern, other.pattern);
    }

    private static boolean overlap(Pattern left, Pattern right) {
        return switch (left) {
            case Pattern.Any _ -> true;
            case Pattern.Bind(var _, var inner) -> overlap(inner, right);
            case Pattern.Or(var alternatives) -> alternatives.stream().anyMatch(each -> overlap(each, right));
            case Pattern.Constructor(var variant, var components)
            when right instanceof Pattern.Constructor other ->
                variant.index() == other.variant().index()
                        && IntStream.range(0, components.size())
                                .allMatch(i -> overlap(
                                        components.get(i), other.components().get(i)));
            case Pattern.Range(var keys)
            when right instanceof Pattern.Range other ->
                !keys.intersect(other.keys()).isEmpty();
            default -> right.getClass() == left.getClass() ? left.equals(right) : overlap(right, left);
        };
    }

    private String print(Pattern part, Type type, String path) {
        return alternatives(part, type, path).sorted().distinct().collect(joining(" | "));
    }

    private Stream<String> alternatives(Pattern part, Type type, String path) {
        return switch (part) {
            case Pattern.Any _ -> Stream.of(ANY);
            case Pattern.Bind(var name, var inner) -> {
                paths.putIfAbsent(name, path);
                yield alternatives(inner, type, path);
            }
            case Pattern.Or(var each) -> each.stream().flatMap(one -> alternatives(one, type, path));
            case Pattern.Constructor constructor -> Stream.of(constructor(constructor, path));
            case Pattern.Range(var keys) -> range(keys, type.unboxed());
            case Pattern.Text(var value) ->
                Stream.of(value.chars().mapToObj(ProvenanceText::escape).collect(joining("", "\"", "\"")));
        };
    }

    private String constructor(Pattern.Constructor constructor, String path) {
        List<Variant.Component> components = constructor.variant().components();
        return IntStream.range(0, components.size())
                .boxed()
                .sorted(Comparator.comparing(i -> components.get(i).name()))
                .map(i -> {
                    String name = components.get(i).name();
                    String below = path.equals(WHOLE) ? name : path + "." + name;
                    String inner = print(
                            constructor.components().get(i), components.get(i).type(), below);
                    return inner.equals(ANY) ? name : name + " = " + inner;
                })
                .collect(joining(", ", nameOf(constructor.variant()) + "(", ")"));
    }

    /** As much of a variant's name as tells it from its siblings. A lone record's is a type's name, and so is left out. */
    private static String nameOf(Variant variant) {
        if (variant.owner().kind() == DataType.Kind.RECORD) {
            return "";
        }
        List<String> namesakes = variant.owner().variants().stream()
                .filter(other ->
                        other.index() != variant.index() && other.name().equals(variant.name()))
                .map(other -> "." + canonicalName(other))
                .toList();
        if (namesakes.isEmpty()) {
            return variant.name();
        }
        String whole = "." + canonicalName(variant);
        for (int dot = whole.lastIndexOf('.'); dot > 0; dot = whole.lastIndexOf('.', dot - 1)) {
            String end = whole.substring(dot);
            if (namesakes.stream().noneMatch(other -> other.endsWith(end))) {
                return end.substring(1);
            }
        }
        return whole.substring(1);
    }

    private static String canonicalName(Variant variant) {
        return (variant.javaType() instanceof ParameterizedTypeName generic
                        ? generic.rawType()
                        : (ClassName) variant.javaType())
                .canonicalName();
    }

    private static Stream<String> range(Interval keys, Type type) {
        if (type instanceof Type.EnumType(var _, var constants)) {
            return constants.subList(keys.low().intValue(), keys.high().intValue() + 1).stream();
        }
        String low = literal(keys.low(), type);
        return Stream.of(keys.isSingle() ? low : low + ".." + literal(keys.high(), type));
    }

    private static String literal(BigInteger key, Type type) {
        return type instanceof Primitive real && real.isFloating()
                ? Double.toHexString(FloatOrder.value(real, key.longValue()))
                : key.toString();
    }

    private static String escape(int c) {
        return c < ' ' || c > '~' || c == '"' || c == '\\'
                ? "\\u" + HexFormat.of().toHexDigits((char) c)
                : Character.toString(c);
    }
}
