package dev.inlay.processor.pattern;

import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A place in the scrutinees that some pattern looks at; each is made once. Whatever its type, what stands there has an
 * integer key: strings are numbered as patterns name them, and the numbers left over are all others.
 */
final class Position {
    private final Domain domain;
    private final Map<Variant, List<Position>> components = new HashMap<>();
    private final Map<Pattern, Integer> literals = new HashMap<>();

    Position(Domain domain) {
        this.domain = domain;
    }

    Domain domain() {
        return domain;
    }

    /** What patterns ask of some positions. A wildcard asks nothing. */
    static List<Demand> demands(List<Position> positions, List<Pattern> patterns) {
        List<Demand> demands = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            demands.addAll(positions.get(i).demands(patterns.get(i)));
        }
        return demands;
    }

    private List<Demand> demands(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Any _ -> List.of();
            case Pattern.Bind(var _, var inner) -> demands(inner);
            case Pattern.Constructor(var variant, var patterns) ->
                test(Interval.of(variant.index(), variant.index()), demands(components(variant), patterns));
            case Pattern.Range(var keys) -> test(keys, List.of());
            case Pattern.Text _ -> {
                int key = literals.computeIfAbsent(pattern, _ -> literals.size());
                yield test(Interval.of(key, key), List.of());
            }
            case Pattern.Or(var alternatives) ->
                List.of(new Demand.Either(
                        this,
                        alternatives,
                        alternatives.stream().map(this::demands).toList()));
        };
    }

    private List<Demand> test(Interval keys, List<Demand> inside) {
        return List.of(new Demand.Test(this, keys, inside));
    }

    private List<Position> components(Variant variant) {
        return components.computeIfAbsent(
                variant,
                _ -> IntStream.range(0, variant.components().size())
                        .mapToObj(index -> new Position(domain.component(variant, index)))
                        .toList());
    }

    /** A pattern all of whose values have the chosen keys, here and below. */
    Pattern example(Map<Position, Interval> chosen) {
        Interval keys = chosen.get(this);
        if (keys == null) {
            return Pattern.ANY;
        }
        return switch (domain.type()) {
            case DataType type -> {
                Variant variant = type.variants().get(keys.low().intValue());
                yield new Pattern.Constructor(
                        variant,
                        components(variant).stream()
                                .map(component -> component.example(chosen))
                                .toList());
            }
            case Type.EnumType _ -> new Pattern.Range(Interval.of(keys.low()));
            case Type.Builtin type
            when type == Type.Builtin.STRING -> text(keys.low().intValue());
            // A whole range could have thousands of digits.
            case Type.Builtin _ ->
                new Pattern.Range(Interval.of(BigInteger.ZERO.max(keys.low()).min(keys.high())));
            default -> new Pattern.Range(keys);
        };
    }

    private Pattern text(int key) {
        for (Map.Entry<Pattern, Integer> named : literals.entrySet()) {
            if (named.getValue() == key) {
                return named.getKey();
            }
        }
        return IntStream.rangeClosed(0, literals.size())
                .<Pattern>mapToObj(number -> new Pattern.Text(number == 0 ? "" : Integer.toString(number)))
                .filter(literal -> !literals.containsKey(literal) && domain.meets(literal))
                .findFirst()
                .orElse(Pattern.ANY);
    }
}
