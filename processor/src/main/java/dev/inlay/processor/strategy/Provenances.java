package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import dev.inlay.processor.pattern.PatternParser;
import dev.inlay.processor.pattern.Spelling;
import dev.inlay.processor.pattern.Variables;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says which values take the form of a record, and ties the pattern's variables to the record's components. */
final class Provenances {
    private Provenances() {}

    static Pattern of(Case.Leaf leaf, Type type) {
        if (leaf.variant() != null) {
            return byName(leaf.variant(), leaf);
        }
        Pattern pattern =
                leaf.from() == null ? namesake(leaf, type) : PatternParser.parse(leaf.from(), type, leaf.origin());
        Map<String, Type> variables = Variables.of(List.of(pattern), List.of(type));
        Collection<String> choices = leaf.from() == null && pattern instanceof Pattern.Constructor(var variant, var _)
                ? variant.components().stream().map(Variant.Component::name).toList()
                : variables.keySet();
        leaf.fields().forEach(field -> requireVariable(field, leaf, variables.get(field.name()), choices));
        return withUnitsSpelt(pattern, type);
    }

    /** A variant, with a variable for each component that the record has too. */
    private static Pattern byName(Variant variant, Case.Leaf leaf) {
        List<String> stored = leaf.fields().stream().map(Field::name).toList();
        return new Pattern.Constructor(
                variant,
                variant.components().stream()
                        .map(Variant.Component::name)
                        .map(name -> stored.contains(name) ? Pattern.variable(name) : Pattern.ANY)
                        .toList());
    }

    private static Pattern namesake(Case.Leaf leaf, Type type) {
        String name = leaf.name().simpleName();
        if (type instanceof DataType data && data.kind() == DataType.Kind.RECORD) {
            return byName(data.variants().getFirst(), leaf);
        }
        List<String> names = type instanceof DataType data
                ? data.variants().stream().map(Variant::name).toList()
                : ((Type.EnumType) type).constants();
        int index = names.indexOf(name);
        if (index < 0 || index != names.lastIndexOf(name)) {
            throw new Refusal(
                    ErrorCode.PATTERN_TYPE,
                    leaf.origin(),
                    type.displayName() + " has " + (index < 0 ? "no" : "more than one") + " variant " + name
                            + ", so the form needs @From to say which values take it"
                            + (index < 0 ? Spelling.hint(name, names) : ""));
        }
        return type instanceof DataType data ? byName(data.variants().get(index), leaf) : Pattern.literal(index);
    }

    private static void requireVariable(Field field, Case.Leaf leaf, @Nullable Type bound, Collection<String> choices) {
        String component =
                "the component " + field.name() + " of " + leaf.name().simpleName();
        if (bound == null) {
            throw new Refusal(
                    ErrorCode.PATTERN_VARIABLE,
                    field.origin(),
                    component + " stands for no part of the value; name it after "
                            + (leaf.from() == null ? "a component of the variant" : "a variable of the pattern")
                            + Spelling.hint(field.name(), choices));
        }
        if (!bound.unboxed().equals(field.type().unboxed())) {
            throw new Refusal(
                    ErrorCode.PATTERN_TYPE,
                    field.origin(),
                    component + " holds " + field.type().displayName() + ", but that part of the value is "
                            + bound.displayName() + "; give it that type, and narrow it with @Bits");
        }
    }

    /** A {@code _} loses nothing where the type has only one value. Spelling that value out shows it. */
    private static Pattern withUnitsSpelt(Pattern pattern, Type type) {
        return switch (pattern) {
            case Pattern.Any _
            when type instanceof Type.EnumType enumeration
                    && enumeration.constants().size() == 1 -> Pattern.literal(0);
            case Pattern.Any _
            when type instanceof DataType data
                    && data.variants().size() == 1
                    && data.variants().getFirst().components().isEmpty() ->
                new Pattern.Constructor(data.variants().getFirst(), List.of());
            case Pattern.Constructor(var variant, var components) ->
                new Pattern.Constructor(
                        variant,
                        IntStream.range(0, components.size())
                                .mapToObj(i -> withUnitsSpelt(
                                        components.get(i),
                                        variant.components().get(i).type()))
                                .toList());
            default -> pattern;
        };
    }
}
