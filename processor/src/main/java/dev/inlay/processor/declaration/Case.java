package dev.inlay.processor.declaration;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.Variant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node of a sealed hierarchy. It is a tree: a type with two parents stands under one of them. */
public sealed interface Case {
    ClassName name();

    Marks marks();

    Origin origin();

    /** A sealed interface. */
    record Group(ClassName name, Marks marks, List<Ranges> split, List<Case> members, Origin origin) implements Case {
        public Group {
            split = List.copyOf(split);
            members = List.copyOf(members);
        }
    }

    /**
     * A record.
     *
     * @param variant the variant that it is; null for a form of another type
     * @param from the pattern of its {@code @From}
     */
    record Leaf(
            ClassName name,
            Marks marks,
            @Nullable Variant variant,
            @Nullable String from,
            List<Field> fields,
            Origin origin)
            implements Case {
        public Leaf {
            fields = List.copyOf(fields);
        }
    }

    /** It and the cases under it, depth first. */
    default Stream<Case> all() {
        return this instanceof Group group
                ? Stream.concat(Stream.of(this), group.members().stream().flatMap(Case::all))
                : Stream.of(this);
    }

    /** The records, depth first. */
    default List<Leaf> leaves() {
        return all().filter(Leaf.class::isInstance).map(Leaf.class::cast).toList();
    }
}
