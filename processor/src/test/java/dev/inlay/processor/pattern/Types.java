package dev.inlay.processor.pattern;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Types for patterns to be about. */
final class Types {
    static final Origin ORIGIN = new Origin() {};
    static final Type COLOR = new Type.EnumType(ClassName.get("p", "Color"), List.of("RED", "BLACK", "grey"));
    static final DataType TREE = sealed("Tree");
    static final DataType TWINS = sealed("Twins");

    static {
        TREE.define(List.of(
                variant(TREE, 0, "Tree.Empty"), variant(TREE, 1, "Tree.Node", COLOR, Primitive.LONG, TREE, TREE)));
        TWINS.define(List.of(variant(TWINS, 0, "A.Node"), variant(TWINS, 1, "B.Node"), variant(TWINS, 2, "Node")));
    }

    private Types() {}

    static DataType sealed(String name) {
        return new DataType(DataType.Kind.SEALED, ClassName.get("p", name), List.of());
    }

    static Variant variant(DataType owner, int index, String name, Type... types) {
        List<Variant.Component> components = new ArrayList<>();
        for (Type type : types) {
            components.add(new Variant.Component("c" + components.size(), type));
        }
        ClassName record = ClassName.bestGuess("p." + name);
        return new Variant(owner, index, record.simpleName(), record, components);
    }

    /** A primitive or one of these types, by its name in lower case. */
    static Type named(String name) {
        return switch (name) {
            case "color" -> COLOR;
            case "tree" -> TREE;
            case "twins" -> TWINS;
            case "string" -> Type.Builtin.STRING;
            case "big" -> Type.Builtin.BIG_INTEGER;
            case "optional" -> DataType.optional(new Type.Boxed(Primitive.INT));
            default -> Primitive.valueOf(name.toUpperCase(Locale.ROOT));
        };
    }
}
