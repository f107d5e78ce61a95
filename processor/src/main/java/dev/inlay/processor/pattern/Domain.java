package dev.inlay.processor.pattern;

import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.FloatOrder;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The values that can stand at a position. It may count a value that cannot, and never leaves out one that can: each
 * position is judged alone, by all the forms that reach it.
 *
 * <p>If one form stores {@code Num(n)} in four signed bits and another is {@code Num(100)}, the domain of that
 * component is {@code -8..7} and {@code 100}.
 */
public final class Domain {
    /** One way in which a layout holds the position. */
    private sealed interface Room {}

    /** Nothing bounds the value. */
    private record Unbounded() implements Room {}

    /** The value is stored in some bits. */
    private record Field(Encoding encoding, int width) implements Room {}

    /** The value is a part of a form's provenance. */
    private record Part(Form form, Pattern pattern) implements Room {}

    private static final Room UNBOUNDED = new Unbounded();

    private final Type type;
    private final Set<Room> rooms = new LinkedHashSet<>();
    private final Map<Variant, List<Part>> constructors = new HashMap<>();

    private Domain(Type type, Stream<Room> ways) {
        this.type = type.unboxed();
        ways.distinct().forEachOrdered(this::add);
    }

    /** Every value of a type. */
    public static Domain of(Type type) {
        return new Domain(type, Stream.of(UNBOUNDED));
    }

    /** The values that a layout can hold. */
    public static Domain of(Layout layout) {
        return new Domain(layout.type(), Stream.of(new Field(new Encoding.Nested(layout), layout.bits())));
    }

    /** Looks through variables and nested layouts, down to fields, constructors and literals. */
    private void add(Room room) {
        switch (room) {
            case Field(Encoding.Nested(var layout), var _) ->
                layout.forms().forEach(form -> add(new Part(form, form.provenance())));
            case Field(Encoding.Digit digit, var _) -> add(new Field(digit.encoding(), digit.bits()));
            case Part(var form, Pattern.Bind(var name, var inner)) ->
                add(form.fragments().stream()
                        .filter(fragment -> fragment.variable().equals(name))
                        .<Room>map(fragment ->
                                new Field(fragment.encoding(), fragment.spot().width()))
                        .findFirst()
                        .orElse(new Part(form, inner)));
            case Part part
            when part.pattern() instanceof Pattern.Constructor(var variant, var _) ->
                constructors.computeIfAbsent(variant, _ -> new ArrayList<>()).add(part);
            default -> rooms.add(room);
        }
    }

    /** The type, without a box. */
    public Type type() {
        return type;
    }

    /** The domain of a component of one of this type's variants. */
    public Domain component(Variant variant, int index) {
        Type component = variant.components().get(index).type();
        if (rooms.contains(UNBOUNDED)) {
            return of(component);
        }
        return new Domain(
                component,
                constructors.getOrDefault(variant, List.of()).stream()
                        .map(part -> new Part(
                                part.form(),
                                ((Pattern.Constructor) part.pattern())
                                        .components()
                                        .get(index))));
    }

    /** Whether it has a value that a literal or a range matches. */
    public boolean meets(Pattern literal) {
        if (literal instanceof Pattern.Range(var keys)) {
            return within(keys).isPresent();
        }
        return rooms.stream().anyMatch(room -> switch (room) {
            case Unbounded _ -> true;
            case Part part -> part.pattern().equals(literal);
            case Field(Encoding.Inline inline, var _)
            when literal instanceof Pattern.Text(var text) ->
                text.codePoints().map(Domain::encodedLength).sum() <= inline.length();
            case Field _ -> true;
        });
    }

    /** The least range around all its values, for a primitive. */
    public Optional<Interval> extent() {
        return within(keys());
    }

    /** The keys of the type: a scalar's as a range counts them, and a variant's index. */
    Interval keys() {
        return switch (type) {
            case Primitive primitive -> primitive.isFloating() ? FloatOrder.keys(primitive) : primitive.range();
            case Type.EnumType enumType -> Interval.of(0, enumType.constants().size() - 1);
            case DataType data -> Interval.of(0, data.variants().size() - 1);
            case Type.Builtin big when big == Type.Builtin.BIG_INTEGER -> Pattern.BIG_KEYS;
            default -> Interval.of(0, Long.MAX_VALUE);
        };
    }

    /** The least range around those of its values that are among {@code keys}. */
    Optional<Interval> within(Interval keys) {
        if (!(type instanceof Primitive || type instanceof Type.EnumType || type == Type.Builtin.BIG_INTEGER)) {
            return Optional.of(keys);
        }
        return around(rooms.stream().flatMap(room -> switch (room) {
            case Part(var _, Pattern.Range literal) -> Stream.of(keys.intersect(literal.keys()));
            case Field(Encoding.Codes(var codes), var _) ->
                codes.subMap(keys.low().intValue(), keys.high().intValue() + 1).keySet().stream()
                        .map(ordinal -> Interval.of(ordinal, ordinal));
            case Field(Encoding.Numeric numeric, int width) ->
                type instanceof Primitive primitive
                        ? numbers(keys, primitive, numeric, width)
                        : Stream.of(keys.intersect(Interval.ofWidth(width, numeric.signed())));
            default -> values(keys);
        }));
    }

    private Stream<Interval> numbers(Interval keys, Primitive primitive, Encoding.Numeric numeric, int width) {
        if (primitive.isFloating()) {
            // A key is the raw bits, or for a negative value their complement below the sign.
            long key = keys.low().longValue();
            boolean losesBits = keys.isSingle() && Long.numberOfTrailingZeros(key < 0 ? ~key : key) < numeric.shift();
            return losesBits ? Stream.empty() : values(keys);
        }
        Interval steps = numeric.stepsWithin(keys).intersect(numeric.steps(primitive, width));
        return Stream.of(new Interval(
                steps.low().shiftLeft(numeric.shift()), steps.high().shiftLeft(numeric.shift())));
    }

    /** No floating value has a key between those of infinity and NaN. */
    private Stream<Interval> values(Interval keys) {
        if (!(type instanceof Primitive primitive && primitive.isFloating())) {
            return Stream.of(keys);
        }
        BigInteger infinity = BigInteger.valueOf(FloatOrder.key(primitive, Double.POSITIVE_INFINITY));
        return Stream.of(new Interval(keys().low(), infinity), Interval.of(keys().high()))
                .map(keys::intersect);
    }

    private static Optional<Interval> around(Stream<Interval> intervals) {
        return intervals
                .filter(interval -> !interval.isEmpty())
                .reduce((a, b) -> new Interval(a.low().min(b.low()), a.high().max(b.high())));
    }

    private static int encodedLength(int codePoint) {
        return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }
}
