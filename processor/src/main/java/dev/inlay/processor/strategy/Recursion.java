package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Finds where a word would contain itself unless a strategy adds a pointer. It does not look behind the user's pointers,
 * or into a layout whose width is settled whatever it holds. The answers depend on the types alone, and not on which of a
 * recursive group is laid out first.
 */
final class Recursion {
    private final Subjects subjects;
    private final Reach inline = new Reach(this::held);
    private final Reach pastNoSealedType =
            new Reach(subject -> subject.is(DataType.Kind.SEALED) ? Stream.of() : held(subject));

    Recursion(Subjects subjects) {
        this.subjects = subjects;
    }

    /** Whether a variant lies behind a pointer, because the user asks for one or because it needs one. */
    boolean isBoxed(Subject owner, Case.Leaf leaf) {
        return leaf.marks().ptr() != null || needsBlock(owner, leaf);
    }

    /** Says which variants are boxed for these reasons. */
    Notes notes(Subject owner) {
        return new Notes()
                .records("boxed, as recursive", owner.leaves().stream().filter(leaf -> needsBlock(owner, leaf)))
                .records(
                        "boxed by @Ptr",
                        owner.leaves().stream().filter(leaf -> leaf.marks().ptr() != null));
    }

    /** Whether a component would contain the subject that it belongs to. */
    boolean leadsBack(Subject owner, Field field) {
        return leadsBack(owner, field, inline);
    }

    /**
     * Whether a variant needs a block. A sealed type breaks every cycle through it, so a record needs one only for a cycle
     * of records and {@code Optional}s, and an {@code Optional} never does.
     */
    boolean needsBlock(Subject owner, Case.Leaf leaf) {
        Reach reach = owner.is(DataType.Kind.SEALED) ? inline : pastNoSealedType;
        return !owner.is(DataType.Kind.OPTIONAL)
                && leaf.marks().ptr() == null
                && leaf.fields().stream().anyMatch(field -> leadsBack(owner, field, reach));
    }

    private boolean leadsBack(Subject owner, Field field, Reach reach) {
        return held(owner, field)
                .filter(inner -> reach.from(inner).contains(owner))
                .isPresent();
    }

    private Stream<Subject> held(Subject owner) {
        return owner.leaves().stream()
                .filter(leaf -> leaf.marks().ptr() == null)
                .flatMap(leaf -> leaf.fields().stream())
                .flatMap(field -> held(owner, field).stream());
    }

    private Optional<Subject> held(Subject owner, Field field) {
        boolean elementIsCounted = field.type() instanceof Type.Sequence
                && Parts.element(field, OptionalInt.empty()).isCounted();
        return field.isIndirect() || elementIsCounted
                ? Optional.empty()
                : subjects.inside(field, owner.style()).filter(Recursion::growsWithContent);
    }

    private static boolean growsWithContent(Subject subject) {
        return switch (subject.style().strategy()) {
            case null -> subject.declaration() == null;
            case COMPACT, RUST, C, DENSE -> true;
            case BOXED, OCAML, DOUBLE_ENDED -> false;
        };
    }
}
