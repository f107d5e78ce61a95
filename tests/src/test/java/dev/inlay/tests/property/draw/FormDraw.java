package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Case;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Field;
import dev.inlay.tests.property.model.Kind;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Pattern;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Draws the forms of a further layout, not yet placed. It starts with one pattern for each variant, and looks into
 * variables. {@code Cons(a, b)} is either split into {@code Cons(a, Nil)} and {@code Cons(a, Cons(c, d))}, or stays behind
 * a special case such as {@code Cons(0, b)}. So every value has a form, and every form a value.
 */
final class FormDraw {
    private final Dice dice;
    private final Layout layout;
    private final List<Layout> layouts;
    private final ValueDraw values;
    private int budget = 5;

    /** Takes the layouts that a component of the same type may pick. */
    FormDraw(Dice dice, Layout layout, List<Layout> layouts) {
        this.dice = dice;
        this.layout = layout;
        this.layouts = layouts;
        this.values = new ValueDraw(dice, 0);
    }

    List<Case.Leaf> draw() {
        List<Case.Leaf> leaves = new ArrayList<>();
        layout.type().variants().stream()
                .flatMap(variant -> refine(Pattern.whole(variant, "")).stream())
                .forEach(provenance -> leaves.add(new Case.Leaf(
                        layout.name() + leaves.size(),
                        Case.Marks.NONE,
                        provenance,
                        provenance.variables().map(this::field).toList())));
        return leaves;
    }

    private List<Pattern> refine(Pattern pattern) {
        List<Pattern.Bind> open = pattern.variables()
                .filter(variable -> variable.inner() instanceof Pattern.Any)
                .toList();
        List<Pattern.Bind> deep =
                open.stream().filter(each -> each.type() instanceof Data).toList();
        if (open.isEmpty() || budget <= 0 || dice.percent(25)) {
            return List.of(pattern);
        }
        Pattern.Bind variable = dice.pick(deep.isEmpty() || dice.percent(30) ? open : deep);
        if (variable.type() instanceof Data type && (type.variants().size() == 1 || dice.percent(50))) {
            budget -= type.variants().size();
            return type.variants().stream()
                    .flatMap(variant ->
                            refine(replace(pattern, variable, Pattern.whole(variant, variable.name()))).stream())
                    .toList();
        }
        budget--;
        Stream<Pattern> special =
                special(variable).stream().flatMap(narrower -> refine(replace(pattern, variable, narrower)).stream());
        return Stream.concat(special, Stream.of(pattern)).toList();
    }

    /** A pattern for some values of a variable, but not for all. */
    private Optional<Pattern> special(Pattern.Bind variable) {
        Value value = values.of(variable.type());
        Value other = values.of(variable.type());
        if (value instanceof Value.Node node) {
            return Optional.of(Pattern.whole(node.variant(), variable.name()));
        }
        if (value instanceof Value.Items || (value instanceof Value.Scalar scalar && scalar.isNaN())) {
            return Optional.empty();
        }
        Pattern literal = new Pattern.Literal(value);
        Pattern narrower = MatcherDraw.range(value, values.of(variable.type()))
                .filter(_ -> dice.percent(50))
                .<Pattern>map(range -> new Pattern.Bind(variable.name(), variable.type(), range))
                .orElse(literal);
        return Optional.of(narrower).filter(_ -> !narrower.matches(other));
    }

    private static Pattern replace(Pattern pattern, Pattern.Bind variable, Pattern replacement) {
        return pattern instanceof Pattern.Constructor(var variant, var parts)
                ? new Pattern.Constructor(
                        variant,
                        parts.stream()
                                .map(part -> replace(part, variable, replacement))
                                .toList())
                : pattern.equals(variable) ? replacement : pattern;
    }

    /** A number sometimes gets its natural width, so that one layout holds values that another cannot. */
    private Field field(Pattern.Bind variable) {
        Type type = variable.type();
        if (type instanceof Type.Numeric numeric && numeric.kind() != Kind.BIG_INTEGER && dice.percent(20)) {
            type = Type.Numeric.natural(numeric.kind());
        }
        Layout picked = !type.core().equals(layout.type()) ? null : dice.percent(80) ? layout : dice.pick(layouts);
        return new Field(variable.name(), type, List.of(), false, null, picked);
    }
}
